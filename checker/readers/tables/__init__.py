"""Delimited text and workbooks, as sheets of text cells."""

from checker.readers.reading import Reading
from checker.readers.sources import Source
from checker.readers.tables.delimited import DelimitedSheet
from checker.readers.tables.sheet import Sheet

__all__ = ["Sheet", "open_sheets"]


def open_sheets(source: Source, reading: Reading) -> list[Sheet]:
    if not source.is_workbook:
        return [DelimitedSheet(source.name, reading.utf8(source))]
    from checker.readers.tables.workbook import workbook_sheets

    return workbook_sheets(source, reading)
