"""What goes on a column's calculation sheet."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from checker.output.calculation import Calculation, Line, Symbol, side_by_side
from checker.output.figures.charts import contour_figure, load_moment_figure
from checker.output.figures.elevation import elevation_figure
from checker.output.figures.section import section_figure
from checker.output.grouping import places
from checker.results import Check, ColumnResult, Given, Interaction, Results, figure

STRENGTH = "is456.strength"
UNMET = ("fail", "waived", "needs-data", "advisory", "manual")
"""In the order in which a sheet lists them."""

_PRINTED = {"Puz": "kN", "Mux1": "kN·m", "Muy1": "kN·m", "interaction": ""}
_MOST_REMEMBERED = 50_000


@dataclass(frozen=True, slots=True)
class Figure:
    picture: Markup
    title: str
    caption: str


@dataclass(frozen=True, slots=True)
class Comparison:
    """A figure that the analysis program printed, beside ours."""

    name: str
    printed: Given
    ours: str


def alike_columns(results: Results) -> list[list[ColumnResult]]:
    """The columns of each sheet. A waiver can part columns that are otherwise the same."""
    groups: dict[Hashable, list[ColumnResult]] = {}
    for column in results.columns:
        outcomes = [(check.rule, check.status, check.waiver, check.notes) for check in column.checks if _marked(check)]
        groups.setdefault((column.detail.fingerprint(), *outcomes), []).append(column)
    return list(groups.values())


def _marked(check: Check) -> bool:
    return check.status != "pass"


def strength_of(column: ColumnResult) -> Check | None:
    return next((check for check in column.checks if check.rule.id == STRENGTH), None)


class Notebook:
    """What the sheets of one report share: the symbols met so far, and the working of designs that recur."""

    def __init__(self) -> None:
        self.symbols: dict[str, Symbol] = {}
        self._remembered: dict[Hashable, list[Line]] = {}

    def lines(self, column: ColumnResult, check: Check, shown: set[Hashable]) -> list[Line]:
        """Without the steps in `shown`."""
        likeness = column.detail.likeness(check.rule.id)
        key = (likeness, check.status) if likeness else None
        if (lines := self._remembered.get(key)) is None:
            calculation = Calculation(self.symbols, () if key else shown)
            calculation.add_routes(column.detail.working(check.rule.id), with_steps=check.status != "needs-data")
            lines = calculation.lines
            if key and len(self._remembered) < _MOST_REMEMBERED:
                self._remembered[key] = lines
        return [line for line in lines if line.identity is None or line.identity not in shown]


class Sheet:
    """The sheet of one or more identical columns. Sources are those of the first, and `others` has the rest."""

    def __init__(self, number: int, columns: Sequence[ColumnResult], notebook: Notebook) -> None:
        self.number, self.columns, self.column, self._notebook = number, columns, columns[0], notebook
        self.given = {given.key: given for given in self.column.detail.given()}
        self.strength = strength_of(self.column)
        self.unmet = sorted(filter(_marked, self.column.checks), key=_urgency)
        self.met = [check for check in self.column.checks if not _marked(check)]
        self._moment_lines = self._work_moments()

    @property
    def moments(self) -> Markup:
        """Table rows: the step, then its working about x and about y."""
        rows = []
        for row in side_by_side(self._moment_lines):
            cells = {line.axis: line.equation for line in row}
            both = (
                f'<td colspan="2">{cells[""]}' if "" in cells else f"<td>{cells.get('x', '')}<td>{cells.get('y', '')}"
            )
            rows.append(f"<tr><th>{row[0].title}{both}")
        return Markup("".join(rows))

    @cached_property
    def interaction(self) -> Interaction | None:
        return self.column.detail.interaction()

    def worked(self, checks: Sequence[Check]) -> Iterator[tuple[Check, Markup, str]]:
        """Each check with its working and its sources. A step is given once, but a check that is not met has all."""
        of_moments = {line.identity for line in self._moment_lines}
        shown = set(of_moments)
        for check in checks:
            alone = _marked(check) and check is not self.strength
            lines = self._notebook.lines(
                self.column, check, set() if alone else shown if checks is self.met else of_moments
            )
            shown.update([line.identity for line in lines])
            keys = self.column.detail.keys_read(check.rule.id)
            sources = (check.source, *[self.given[key].source for key in keys if key in self.given])
            yield check, Markup("".join([f"<dt>{line.title}<dd>{line.equation}" for line in lines])), places(sources)

    def drawings(self) -> Iterator[Figure]:
        if section := self.column.detail.section():
            remark = "" if section.bars else " The bars cannot be placed from what was submitted."
            stated = [f"{word} {self.given[word].text}" for word in ("bars", "cover") if word in self.given]
            brief = ", ".join(text for text in stated if len(text) < 60).capitalize()
            yield Figure(section_figure(section), "Section", f"To scale, in mm. {brief}{'.' if brief else ''}{remark}")
        if elevation := self.column.detail.elevation():
            pitch = elevation.splice.pitch if elevation.splice else None
            remark = f" Ties over the lap are at {figure(pitch)} mm." if pitch else ""
            yield Figure(elevation_figure(elevation), "Elevation", f"In mm above the lower joint face.{remark}")

    def charts(self) -> Iterator[Figure]:
        if (interaction := self.interaction) is None:
            return
        dots = "● each load, at its largest design moment." if interaction.loads[0] else "No load could be plotted."
        key = f"{dots} ◆ the governing case." if interaction.governing else dots
        for axis, name in enumerate("xy"):
            yield Figure(load_moment_figure(interaction, axis), f"Bending about {name}", key)
        if interaction.contour and interaction.governing:
            Mx, My, Pu = interaction.governing
            caption = f"At Pu = {figure(Pu)} kN. ◆ Mux = {figure(Mx)}, Muy = {figure(My)} kN·m."
            yield Figure(contour_figure(interaction.contour, (Mx, My)), "Both axes together", caption)

    def comparisons(self) -> list[Comparison]:
        values = self.column.values
        return [
            Comparison(name, printed, f"{figure(values[name])} {unit}" if name in values else "not worked")
            for name, unit in _PRINTED.items()
            if (printed := self.given.get(f"analysis.{name}"))
        ]

    def others(self) -> Iterator[tuple[ColumnResult, str]]:
        for column in self.columns[1:]:
            sources = [given.source for given in column.detail.given()] + [check.source for check in column.checks]
            yield column, places(tuple(sources))

    def _work_moments(self) -> list[Line]:
        if self.strength is None or self.strength.status in ("needs-data", "manual"):
            return []
        calculation = Calculation(self._notebook.symbols)
        for name, step in self.column.detail.working(STRENGTH).values.items():
            if name in self.column.values:
                calculation.add(step, with_reasons=name.startswith("Ma"))
        return calculation.lines


def _urgency(check: Check) -> tuple[int, float]:
    return UNMET.index(check.status), -(check.utilisation or float("inf"))
