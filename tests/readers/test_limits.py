import io
import zipfile

import pytest
import xlsxwriter

from checker import limits
from checker.readers import Upload, read_submission
from tests.readers.support import fault, faults, picked, text, workbook

SCHEDULE = text("s.csv", "Mark,Size\nC1,300x300\nC2,300x300")


def laughs():
    levels = [f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]" for level in range(1, 12)]
    return "\n".join(["a0: &a0 [x]", *levels])


def cyclic():
    columns = []
    columns.append(columns)
    return {"columns": columns}


def sheet_with(write):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Mark", "Size"])
        sheet.write_row(1, 0, ["C1", "300x300"])
        write(sheet, book.add_format({"bold": True}))
    return Upload("s.xlsx", stream.getvalue())


@pytest.mark.parametrize(
    ("source", "limit"),
    [
        (text("s.yaml", laughs()), "2,000,000 values"),
        (text("s.yaml", "[" * 100_000), "32 levels"),
        (cyclic(), "32 levels"),
        ({"columns": [{"id": "C1 to C9999"}]}, "2,000"),
        ({"columns": [{"id": "C1", "bars": [{"x": 0, "y": 0, "dia": 8}] * 1001}]}, "1,000"),
        ({"columns": [{"id": "C1", "section": {"outline": [[0, 0]] * 201}}]}, "200"),
        ({"project": {"storeys": list(range(99))}, "columns": [{"id": "C1 to C999", "storey": "0 to 98"}]}, "50,000"),
        (text("s.csv", "Mark,Size" + ",x" * 3000), "2,000 cells"),
        (text("s.csv", "x" * 2**21), "1 MiB"),
        (sheet_with(lambda sheet, _: sheet.write("XFD1048576", "x")), "25,000,000 cells"),
        (text("m.anl", "1. DESIGN COLUMN 1 TO 999999999"), "2,000,000 members"),
    ],
)
def test_past_a_limit_the_refusal_names_it(source, limit):
    assert f"limit of {limit}" in fault(source)


def test_cells_without_references_are_counted_too():
    far = b'<row r="1048576">' + b"<c/>" * 99 + b"<c><v>1</v></c></row></sheetData>"
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(S="Mark|Size").content)) as sound, zipfile.ZipFile(stream, "w") as package:
        for name in sound.namelist():
            package.writestr(name, sound.read(name).replace(b"</sheetData>", far))
    assert "limit of 25,000,000 cells" in fault(Upload("s.xlsx", stream.getvalue()))


def test_a_far_cell_with_only_a_format_is_harmless():
    source = sheet_with(lambda sheet, bold: sheet.write_blank("XFD1048576", None, bold))
    assert picked(read_submission(source), "id") == [("C1",)]


@pytest.mark.parametrize(
    ("name", "source", "forces"),
    [
        ("DOCUMENT_BYTES", text("s.yaml", "columns: [{id: C1}]"), []),
        ("TABLE_BYTES", SCHEDULE, []),
        ("TABLE_ROWS", SCHEDULE, []),
        ("SCHEDULE_CELLS", SCHEDULE, []),
        ("UNPACKED_WORKBOOK_BYTES", workbook(Sheet1="Mark|Size"), []),
        ("LOAD_ROWS", SCHEDULE, [text("f.csv", "id,Pu\nC1,1\nC2,2")]),
    ],
)
def test_the_larger_limits(monkeypatch, name, source, forces):
    monkeypatch.setattr(limits, name, 1)
    assert "the limit of" in fault(source, forces=forces)


def test_a_mapping_cannot_multiply_without_end():
    mapping = text("m.yaml", "columns: [{members: 1 to 2000, analysis_storeys: S1 to S2000}]")
    assert "limit of 500,000 members" in fault(SCHEDULE, mapping=mapping)


def test_a_zip_that_is_no_workbook():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        package.writestr("word/document.xml", "<a/>")
    assert "save it again as XLSX" in fault(Upload("s.xlsx", stream.getvalue()))


def test_a_flood_of_faults_stops_with_a_word():
    found = faults(text("s.csv", "Mark,Size\n" + "C1,?x\n" * 1500))
    assert (len(found), "mend these first" in found[-1]) == (1001, True)
