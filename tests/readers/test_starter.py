import pytest
import typer
from typer.testing import CliRunner

from checker.cli.init import init
from checker.errors import InputError
from checker.readers import read_submission
from checker.submission.keys import COLUMN_KEYS, PROJECT_KEYS
from tests.readers.support import loads, noticed, values


def test_the_starters_read_back_as_one_design(tmp_path):
    paths = [tmp_path / f"start.{suffix}" for suffix in ("xlsx", "csv", "yaml")]
    for path in paths:
        init(path)
    book, table, document = (read_submission(path, settings=["exposure=moderate"]) for path in paths)
    assert values(book) == values(table) == values(document)
    assert loads(book) == loads(document) != []
    assert not noticed(book, "not understood")
    assert all(f" {key.name} " in paths[2].read_text(encoding="utf-8") for key in (*PROJECT_KEYS, *COLUMN_KEYS))


def test_the_command_writes_a_workbook_unless_told_otherwise(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    app = typer.Typer()
    app.command()(init)
    assert "colcheck check" in CliRunner().invoke(app).output
    assert [path.name for path in tmp_path.iterdir()] == ["schedule.xlsx"]


def test_an_existing_file_is_left_alone(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_bytes(b"mine")
    with pytest.raises(InputError, match="exists"):
        init(path)
    assert path.read_bytes() == b"mine"
    with pytest.raises(InputError, match=r"\.xlsx, \.csv or \.yaml"):
        init(tmp_path / "start.docx")
