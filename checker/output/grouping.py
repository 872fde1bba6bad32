"""Lists of columns and of sources, made short without leaving any out."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.results import Check, ColumnResult, Finding

_MOST_CASES = 6


class Run(NamedTuple):
    """One mark over storeys that follow one another."""

    first: ColumnResult
    text: str


class Case(NamedTuple):
    """Columns with the same outcome. Where `alike` is false they differ, and `check` is that of the first and worst."""

    check: Check
    columns: Sequence[ColumnResult]
    alike: bool


def runs(columns: Iterable[ColumnResult], storeys: Sequence[str]) -> list[Run]:
    """Like `C1 (Ground to Third)`. Marks keep the order in which they first come."""
    level = {storey: index for index, storey in enumerate(storeys)}
    by_mark: dict[str, list[tuple[int, ColumnResult]]] = {}
    for column in columns:
        by_mark.setdefault(column.id, []).append((level.get(column.storey or "", -2), column))
    found: list[list[ColumnResult]] = []
    for stack in by_mark.values():
        below = -2
        for height, column in sorted(stack, key=lambda pair: pair[0]):
            if height == below + 1:
                found[-1].append(column)
            else:
                found.append([column])
            below = height
    return [Run(run[0], _run_text(run)) for run in found]


def _run_text(run: list[ColumnResult]) -> str:
    first, last = run[0], run[-1]
    return first.label if first is last else f"{first.id} ({first.storey} {'to' if run[2:] else 'and'} {last.storey})"


def cases(finding: Finding) -> list[Case]:
    """A few distinct outcomes are told apart. Many are told by the worst."""
    groups: dict[tuple[object, ...], tuple[Check, list[ColumnResult]]] = {}
    for column, check in finding.columns:
        outcome = (check.value, check.limit, check.unit, check.at, check.notes, check.waiver)
        groups.setdefault(outcome, (check, []))[1].append(column)
    if len(groups) <= _MOST_CASES:
        return [Case(check, columns, True) for check, columns in groups.values()]
    return [Case(finding.columns[0][1], [column for column, _ in finding.columns], False)]


def places(sources: Iterable[str]) -> str:
    """Names each file once, like `a.yaml, line 7; line 9`."""
    by_file: dict[str, dict[str, None]] = {}
    for source in filter(None, sources):
        file, _, where = source.partition(", ")
        by_file.setdefault(file, {})[where] = None
    return " · ".join(f"{file}, {'; '.join(spots)}".rstrip(", ") for file, spots in by_file.items())
