"""The comment sheet for the designer, with room for a reply to each comment and for its closure."""

import datetime
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import xlsxwriter

from checker.output import words
from checker.output.grouping import cases, stacks
from checker.results import ColumnResult, Finding, Results, Status

# Excel keeps 32,767 characters in a cell, but shows and prints only what fits in a row 409 points high.
_MOST_LISTED = 900
_MOST_CHARACTERS = 32_000
_MOST_ROWS = 1_000_000
_LINE_POINTS, _TALLEST_ROW = 15, 409

_COMMENTS = {
    "No.": 7,
    "Kind": 12,
    "Columns": 40,
    "Clause": 22,
    "Requirement": 32,
    "Found": 30,
    "Required": 18,
    "Remedy": 34,
    "Designer's reply": 36,
    "Closure": 12,
}
_DETAILS = {
    "No.": 7,
    "Mark": 12,
    "Storey": 16,
    "Clause": 34,
    "Found": 14,
    "Required": 22,
    "Where": 40,
    "Utilisation": 12,
}
_KINDS: dict[Status, tuple[str, str]] = {
    "fail": ("Failure", "#FDECEB"),
    "needs-data": ("Missing", "#FFF3D4"),
    "advisory": ("Advisory", "#E8F0FB"),
    "manual": ("To show", "#EEF0F3"),
    "waived": ("Waived", "#F1EBFA"),
}
_HEADER_ROW = 4

_Cell = str | float | None


class _Comment(NamedTuple):
    """`texts` runs from the clause to the remedy. `details` has a row for each column, without the number."""

    status: Status
    columns: Sequence[ColumnResult]
    texts: tuple[str, str, str, str, str]
    details: Sequence[tuple[_Cell, ...]] = ()


def comment_sheet(results: Results) -> bytes:
    comments = [comment for status in _KINDS for comment in _comments(results, status)]
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # The same results give the same bytes.
        _write_comments(book, results, comments)
        details = [(number, *row) for number, comment in enumerate(comments, 1) for row in comment.details]
        for part, start in enumerate(range(0, len(details), _MOST_ROWS), 1):
            table = _Table(book, "Each column" + (f" {part}" if start else ""), _DETAILS, 0)
            for row in details[start : start + _MOST_ROWS]:
                table.add(row)
            table.finish()
    return stream.getvalue()


def _comments(results: Results, status: Status) -> Iterator[_Comment]:
    if status != "needs-data":
        yield from (comment for finding in results.findings(status) for comment in _of_finding(finding))
        return
    for request in results.requests():
        clauses = "\n".join(dict.fromkeys(map(words.citation, request.rules)))
        remedy = "Submit it." if request.binding else "Submit it if it is to hand; only advisory rules ask for it."
        yield _Comment(status, request.columns, (clauses, request.title, "Not submitted", request.key, remedy))


def _of_finding(finding: Finding) -> Iterator[_Comment]:
    clause, checks = words.citation(finding.rule), dict(finding.columns)
    for check, columns, alike in cases(finding):
        found = words.found(check) or ("To be checked by hand" if finding.status == "manual" else "Not met")
        found += f" ({check.at})" if check.at else ""
        if not alike:
            found = f'Worst, {columns[0].label}: {found}. The sheet "Each column" has the rest.'
        lines = [found, *check.notes, *(f"Assumed: {sentence}" for sentence in check.assumed)]
        waivers = dict.fromkeys(waiver for column in columns if (waiver := checks[column].waiver))
        remedy = "\n".join(f"None. Accepted by {one.accepted_by}: {one.reason}" for one in waivers) or check.remedy
        details = [
            (column.id, column.storey, clause, words.found(own), words.required(own), own.at, own.utilisation)
            for column, own in ((column, checks[column]) for column in columns)
        ]
        texts = (clause, finding.rule.title, "\n".join(lines), words.required(check), remedy)
        yield _Comment(finding.status, columns, texts, details)


def _write_comments(book: Any, results: Results, comments: Sequence[_Comment]) -> None:
    table = _Table(book, "Comments", _COMMENTS, _HEADER_ROW)
    heading = (
        "Comments on the column design" + (f": {results.name}" if results.name else ""),
        f"{words.VERDICTS[results.verdict]}. {words.tally(results)}.",
        f"Checked against {'; '.join(code.title for code in results.codes)}, by colcheck {results.version}.",
        "Files: " + ", ".join(f"{one.name} (SHA-256 {one.sha256[:12]}…)" for one in results.inputs),
    )
    for row, text in enumerate(heading):
        table.sheet.write_string(
            row, 0, _fitted(text), book.add_format({"bold": row < 2, "font_size": 11 if row else 14})
        )
    for number, comment in enumerate(comments, 1):
        kind, colour = _KINDS[comment.status]
        first, *rest = _lists(stack.text for stack in stacks(comment.columns, results.storeys))
        table.add((number, kind, first, *comment.texts, "", ""), colour)
        for more in rest:
            table.add((number, kind, more, "", "Continued", "", "", "", "", ""), colour)
    if comments:
        closure = len(_COMMENTS) - 1
        choices = {"validate": "list", "source": ["Open", "Closed"], "show_error": False}
        table.sheet.data_validation(_HEADER_ROW + 1, closure, table.row, closure, choices)
    else:
        table.sheet.write_string(_HEADER_ROW + 1, 0, "There are no comments.")
    table.finish()


def _lists(names: Iterable[str]) -> Iterator[str]:
    """A long list runs on into further rows, so that no column is lost from it."""
    text = ""
    for name in names:
        if text and len(text) + len(name) > _MOST_LISTED:
            yield text
            text = ""
        text += f"; {name}" if text else name
    yield text


def _fitted(text: str) -> str:
    text = text.encode("utf-8", "backslashreplace").decode()
    # XlsxWriter takes text of this shape for markup of its own.
    text += " " if text.startswith("<r>") else ""
    return text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]}… (cut short; see the report)"


class _Table:
    def __init__(self, book: Any, name: str, widths: dict[str, int], header_row: int) -> None:
        self.sheet, self.row = book.add_worksheet(name), header_row
        self._widths, self._header_row = list(widths.values()), header_row
        cell = {"valign": "top", "text_wrap": True, "border": 1, "border_color": "#B9C0CB"}
        self._number = book.add_format(cell | {"align": "left"})
        # The text format keeps a reply that starts with = or looks like a date as it was typed.
        self._text = book.add_format(cell | {"num_format": "@"})
        self._long_text = book.add_format(cell)  # Older versions show ### for long text in the text format.
        self._kinds = {
            colour: book.add_format(cell | {"bg_color": colour, "bold": True}) for _, colour in _KINDS.values()
        }
        heading = book.add_format(cell | {"bold": True, "bg_color": "#1C2430", "font_color": "#FFFFFF"})
        for column, (title, width) in enumerate(widths.items()):
            self.sheet.set_column(column, column, width)
            self.sheet.write_string(header_row, column, title, heading)

    def add(self, cells: Sequence[_Cell], colour: str = "") -> None:
        """`colour` marks the second cell. Text is always written as text, so that none becomes a formula."""
        self.row += 1
        lines = 1
        for column, cell in enumerate(cells):
            if isinstance(cell, int | float):
                self.sheet.write_number(self.row, column, cell, self._number)
            elif not cell:
                self.sheet.write_blank(self.row, column, None, self._text)
            else:
                style = self._text if len(cell) < 256 else self._long_text
                self.sheet.write_string(
                    self.row, column, _fitted(cell), self._kinds[colour] if colour and column == 1 else style
                )
                lines = max(lines, sum(math.ceil(len(line) / self._widths[column] * 1.1) for line in cell.split("\n")))
        if lines > 1:
            self.sheet.set_row(self.row, min(lines * _LINE_POINTS + 3, _TALLEST_ROW))

    def finish(self) -> None:
        sheet = self.sheet
        sheet.autofilter(self._header_row, 0, self.row, len(self._widths) - 1)
        sheet.freeze_panes(self._header_row + 1, 0)
        sheet.repeat_rows(self._header_row)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.set_margins(0.4, 0.4, 0.5, 0.7)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&RPage &P of &N")
