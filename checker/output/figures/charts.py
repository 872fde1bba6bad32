"""Interaction diagrams: axial load against moment, and moment against moment."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from checker.output.figures import svg
from checker.results import Interaction, Point, figure

_WIDTH, _HEIGHT = 300, 270
_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 284, 8, 234
MOST_NAMED_LOADS = 24


@dataclass(frozen=True, slots=True)
class _Axis:
    """From `first` to `last` steps, so that zero falls on a grid line."""

    first: int
    last: int
    step: float

    @classmethod
    def covering(cls, low: float, high: float, most_steps: int) -> "_Axis":
        low, high = min(low, 0.0), max(high, 1e-3)
        rough = (high - low) / most_steps
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(size * decade for size in (1, 2, 5, 10) if size * decade >= rough * (1 - 1e-9))
        return cls(math.floor(low / step), math.ceil(high / step), step)

    def onto(self, start: float, end: float) -> tuple[float, float]:
        """Where zero falls, and the length of one unit."""
        unit = (end - start) / ((self.last - self.first) * self.step)
        return start - self.first * self.step * unit, unit

    def ticks(self, start: float, end: float) -> Iterator[tuple[float, str]]:
        zero, unit = self.onto(start, end)
        values = (count * self.step for count in range(self.first, self.last + 1))
        return ((zero + value * unit, figure(value).replace("-", "−")) for value in values)


def load_moment_figure(interaction: Interaction, axis: int) -> Markup:
    curve, loads, name = interaction.curves[axis], interaction.loads[axis], "xy"[axis]
    worst = [(abs(interaction.governing[axis]), interaction.governing[2])] if interaction.governing else []
    moments, forces = zip(*curve, *loads, *worst, strict=True)
    across, up = _Axis.covering(0, max(moments), 5), _Axis.covering(min(forces), max(forces), 8)
    placed = _placed(loads, across, up)
    parts = [_frame(across, up, f"Mu{name} (kN·m)", "Pu (kN)"), _capacity(tuple(curve), across, up)]
    if len(loads) <= MOST_NAMED_LOADS:
        for text, (M, P), point in zip(interaction.load_names, loads, placed, strict=True):
            parts.append(svg.circle("load", *point, 2.5, f"{text}: {figure(P)} kN, {figure(M)} kN·m"))
    else:
        parts.append(svg.path("loads", "".join([f"M{x:.0f} {y:.0f}h0" for x, y in placed])))
    parts += map(_diamond, _placed(worst, across, up))
    return svg.picture(_WIDTH, _HEIGHT, f"Axial load against moment about {name}, with {len(loads)} loads", parts)


def contour_figure(contour: Sequence[Point], moment: Point) -> Markup:
    """Both axes have one scale, so that the direction of the moment is true."""
    reach = max(abs(part) for point in (*contour, moment) for part in point)
    axis = _Axis.covering(-reach, reach, 6)
    origin, point = _placed(((0, 0), moment), axis, axis)
    parts = [
        _frame(axis, axis, "Mux (kN·m)", "Muy (kN·m)"),
        svg.path("capacity", svg.through(_placed(contour, axis, axis)) + "z"),
        svg.path("thin", svg.through((origin, point))),
        _diamond(point),
    ]
    return svg.picture(_WIDTH, _HEIGHT, "Resisting moment in every direction at the governing axial load", parts)


def _placed(points: Sequence[Point], across: _Axis, up: _Axis) -> list[Point]:
    (left, wide), (bottom, tall) = across.onto(_LEFT, _RIGHT), up.onto(_BOTTOM, _TOP)
    return [(left + x * wide, bottom + y * tall) for x, y in points]


@lru_cache(maxsize=2048)
def _capacity(curve: tuple[Point, ...], across: _Axis, up: _Axis) -> str:
    return svg.path("capacity", svg.through(_placed(((0, curve[0][1]), *curve, (0, curve[-1][1])), across, up)))


@lru_cache(maxsize=1024)
def _frame(across: _Axis, up: _Axis, below: str, beside: str) -> str:
    columns, rows = list(across.ticks(_LEFT, _RIGHT)), list(up.ticks(_BOTTOM, _TOP))
    grid = [f"M{x:.0f} {_TOP}V{_BOTTOM}" for x, _ in columns] + [f"M{_LEFT} {y:.0f}H{_RIGHT}" for y, _ in rows]
    ((x, y),) = _placed([(0, 0)], across, up)
    return "".join(
        [
            svg.path("grid", "".join(grid)),
            svg.path("thin", f"M{x:.0f} {_TOP}V{_BOTTOM}M{_LEFT} {y:.0f}H{_RIGHT}"),
            *(svg.label(text, x, _BOTTOM + 14) for x, text in columns),
            *(svg.label(text, _LEFT - 4, y + 4, "end") for y, text in rows),
            svg.label(below, (_LEFT + _RIGHT) / 2, _HEIGHT - 5, "head"),
            svg.label(beside, 11, (_TOP + _BOTTOM) / 2, "head", upright=False),
        ]
    )


def _diamond(point: Point) -> str:
    return svg.path("governing", f"M{point[0]:.1f} {point[1] - 6:.1f}l6 6-6 6-6-6z")
