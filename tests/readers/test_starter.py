from checker.readers import read_submission
from checker.submission.keys import COLUMN_KEYS, PROJECT_KEYS
from tests.readers.support import loads, noticed, values


def test_the_starters_read_back_as_one_design(tmp_path, colcheck):
    paths = [tmp_path / f"start.{suffix}" for suffix in ("xlsx", "csv", "yaml")]
    for path in paths:
        assert colcheck("init", path).status == 0
    book, table, document = (read_submission(path, settings=["exposure=moderate"]) for path in paths)
    assert values(book) == values(table) == values(document)
    assert loads(book) == loads(document) != []
    assert not noticed(book, "not understood")
    assert all(f" {key.name} " in paths[2].read_text(encoding="utf-8") for key in (*PROJECT_KEYS, *COLUMN_KEYS))


def test_the_command_writes_a_workbook_unless_told_otherwise(tmp_path, colcheck):
    assert "colcheck check" in colcheck("init").out
    assert [path.name for path in tmp_path.iterdir()] == ["schedule.xlsx"]


def test_an_existing_file_is_left_alone(tmp_path, colcheck):
    path = tmp_path / "mine.yaml"
    path.write_bytes(b"mine")
    assert "exists" in colcheck("init", path).err
    assert path.read_bytes() == b"mine"
    assert ".xlsx, .csv or .yaml" in colcheck("init", "start.docx").err
