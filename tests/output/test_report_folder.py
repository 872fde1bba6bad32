import errno
import hashlib
import os
import re
from urllib.parse import unquote

import pytest

from checker.errors import InputError
from checker.output import report
from tests.output.reports import columns


@pytest.fixture(autouse=True)
def short_pages(monkeypatch):
    monkeypatch.setattr(report, "MOST_SHEETS_IN_ONE_FILE", 2)
    monkeypatch.setattr(report, "SHEETS_A_PAGE", 2)


@pytest.fixture(scope="module")
def old():
    return columns("cover: 40", "cover: 45", "cover: 50")


@pytest.fixture(scope="module")
def new():
    return columns("cover: 20", "cover: 45", "cover: 50")


def write(results, path, inputs=(), progress=lambda doing, share: None):
    report.write_report(results, path, inputs, progress)


def contents(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_every_link_between_the_pages_lands(tmp_path, old):
    shares = []
    write(old, tmp_path / "audit #1.html", progress=lambda doing, share: shares.append(share))
    pages = list(tmp_path.rglob("*.html"))
    assert len(pages) == 3
    for page in pages:
        for link in re.findall(r'href="([^"]+)"', page.read_text(encoding="utf-8")):
            file, _, anchor = link.partition("#")
            target = (page.parent / unquote(file) if file else page).read_text(encoding="utf-8")
            assert not anchor or f'id="{anchor}"' in target
    assert shares == [1 / 3, 2 / 3, 1]


def test_the_summary_fingerprints_every_page(tmp_path, old):
    write(old, tmp_path / "audit.html")
    manifest = next(tmp_path.rglob("SHA256SUMS.txt")).read_bytes()
    assert f"<code>{hashlib.sha256(manifest).hexdigest()}".encode() in (tmp_path / "audit.html").read_bytes()
    for page in tmp_path.rglob("sheets-*.html"):
        assert f"{hashlib.sha256(page.read_bytes()).hexdigest()}  {page.name}".encode() in manifest


@pytest.mark.parametrize("later", ["old", "new"])
def test_writing_again_leaves_only_the_later_report(tmp_path_factory, request, old, later):
    twice, once = tmp_path_factory.mktemp("twice"), tmp_path_factory.mktemp("once")
    write(old, twice / "audit.html")
    for folder in (twice, once):
        write(request.getfixturevalue(later), folder / "audit.html")
    assert contents(twice) == contents(once)


def test_a_small_report_clears_the_pages_of_a_large_one(tmp_path, old):
    write(old, tmp_path / "audit.html")
    write(columns(""), tmp_path / "audit.html")
    assert list(contents(tmp_path)) == ["audit.html"]


def test_no_file_of_the_users_is_deleted(tmp_path, old, new):
    write(old, tmp_path / "audit.html")
    edited, untouched = sorted(tmp_path.rglob("sheets-*.html"))
    own = [edited, edited.with_name("sheets-0099.html"), tmp_path / "audit_files" / "notes.txt"]
    for path in own:
        path.write_bytes(b"mine")
    write(new, tmp_path / "audit.html")
    assert [path.read_bytes() for path in own] == [b"mine"] * 3
    assert not untouched.exists()


def test_an_interruption_leaves_the_earlier_report(tmp_path, old, new):
    write(old, tmp_path / "audit.html")
    before = contents(tmp_path)

    def interrupt(doing, share):
        if share == 1:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write(new, tmp_path / "audit.html", progress=interrupt)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("room", [1, 3], ids=["at a page", "at the summary"])
def test_a_full_disk_leaves_the_earlier_report(tmp_path, monkeypatch, old, new, room):
    write(old, tmp_path / "audit.html")
    before, written = contents(tmp_path), []

    def fsync(descriptor):
        if len(written) == room:
            raise OSError(errno.ENOSPC, "No space left on device")
        written.append(descriptor)

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(InputError, match=r"audit\.html: cannot write: No space left"):
        write(new, tmp_path / "audit.html")
    assert contents(tmp_path) == before


def test_an_input_is_never_overwritten(tmp_path, old):
    path = tmp_path / "audit.html"
    path.write_bytes(b"input")
    with pytest.raises(InputError, match="is an input"):
        write(old, path, [path])
    assert contents(tmp_path) == {"audit.html": b"input"}
