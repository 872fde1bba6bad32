"""Mistakes in a rule pack, each with its file and line."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

MOST_PROBLEMS = 100
"""Loading stops here, since finding a suggestion for each of thousands would take minutes."""


@dataclass(frozen=True, slots=True)
class Origin:
    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}" if self.line else self.file


class PackError(Exception):
    def __init__(self, problems: Iterable[tuple[Origin, str]]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(f"{origin}: {message}" for origin, message in self.problems))


def suggestion(name: str, known: Iterable[str]) -> str:
    by_case = {option.lower(): option for option in known}
    close = difflib.get_close_matches(name.lower(), by_case, n=1, cutoff=0.7)
    return f'; did you mean "{by_case[close[0]]}"?' if close else ""
