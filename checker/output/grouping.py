"""Lists of columns and of sources, made short without leaving any out."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from checker.results import Check, ColumnResult, Finding

_MOST_CASES = 6
_NUMBERS = re.compile(r"(\d+)")
_SPOT = re.compile(r"(.*?, (?:line|row|cell)) ([A-Z]*\d+)\b")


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


def in_reading_order(name: str) -> list[str]:
    """A sort key that puts C2 before C10."""
    return [part.zfill(20) if part.isdecimal() else part.casefold() for part in _NUMBERS.split(name)]


def places(sources: Iterable[str]) -> str:
    """Names each file and sheet once, like `a.yaml, lines 7, 9; b.csv, cells C4, D4`."""
    spots: dict[str, set[tuple[int, str]]] = {}
    for source in filter(None, sources):
        stem, spot = _split(source)
        spots.setdefault(stem, set()).add(spot)
    return "; ".join(
        [
            f"{stem}{'s' if len(found) > 1 else ''} {', '.join([spot for _, spot in sorted(found)])}".rstrip()
            for stem, found in spots.items()
        ]
    )


@lru_cache(maxsize=1024)
def _split(source: str) -> tuple[str, tuple[int, str]]:
    found = _SPOT.match(source)
    return (found[1], (len(found[2]), found[2])) if found else (source, (0, ""))
