"""The changes that a suggestion may make, least first. These are ordinary site sizes; the rules decide among them.

A change maps keys to new values, with None to leave a key out.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any

from checker.facts.section import steel_area
from checker.review.trials import Values
from checker.submission.cage import place_bars
from checker.submission.model import ABSENT, Bars, Section, Steel

Change = dict[str, Any]

PROPOSED = ("ties", "helix", "confinement", "splice", "cover", "bars", "layout", "footing_confinement", "joint.tie_")
"""The beginnings of the keys that a suggestion fills in. Any other missing key is a fact that only the designer has."""

BAR_SIZES = (12.0, 16.0, 20.0, 25.0, 32.0)
TIE_SIZES = (8.0, 10.0, 12.0, 16.0)
PITCHES = (300.0, 275.0, 250.0, 225.0, 200.0, 175.0, 150.0, 125.0, 100.0, 90.0, 80.0, 75.0, 70.0, 60.0, 50.0, 40.0)
MATERIALS: dict[str, tuple[Any, ...]] = {
    "steel": (Steel(415), Steel(500, "D"), Steel(550, "D")),
    "concrete": tuple(map(float, range(20, 65, 5))),
    "cover": tuple(map(float, range(25, 105, 5))),
}
_SPACINGS = (400, 280, 210, 165, 135, 110, 85)
_STEP = 50
_MOST_GROWTH = 12


def changed(values: Values, change: Change) -> dict[str, Any]:
    return {key: value for key, value in {**values, **change}.items() if value is not None}


def as_before(original: Values, current: Values, group: str) -> Change:
    return {key: original.get(key) for key in {**original, **current} if key == group or key.startswith(f"{group}.")}


def link_group(values: Values) -> str:
    return "helix" if "helix.dia" in values or "helix.pitch" in values else "ties"


def generous(values: Values) -> Iterator[Change]:
    """Heavy detailing to start from. If none of these passes, only the bars or the section can help."""
    group, length, section = link_group(values), values.get("length", 3000.0), values.get("section")
    zone = _rounded_up(max(length / 5, 500, *((section.b, section.D) if section else ())))
    coupled = {"splice.type": "coupler", "splice.start": _rounded_up(length / 3), "splice.percent": 50.0}
    coupled |= {"splice.stagger": 600.0, "splice.length": None, "splice.tie_pitch": None}
    splices = [{}] if values.get("splice") == ABSENT else [coupled, {}]
    ladder = ((8.0, 12.0, 75.0), (12.0, 12.0, 75.0), (12.0, 12.0, 50.0), (16.0, 16.0, 50.0))
    for (tie, end, pitch), splice in product(ladder, splices):
        least = {f"{group}.dia": tie, "confinement.dia": end, "confinement.length": zone}
        least |= {"footing_confinement": 600.0, "joint.tie_dia": end}
        most = {f"{group}.pitch": pitch, "confinement.pitch": pitch, "joint.tie_pitch": pitch}
        if group == "ties":
            least |= {"ties.hook": 135.0, "ties.hook_tail": 200.0}
        shared = dict.fromkeys(f"confinement{part}" for part in ("", ".legs.x", ".legs.y", ".hook", ".hook_tail"))
        change: Change = {key: max(figure, values.get(key, figure)) for key, figure in least.items()}
        change |= {key: min(figure, values.get(key, figure)) for key, figure in most.items()} | shared | splice
        yield change | _leg_on_every_bar(changed(values, change))


def _leg_on_every_bar(values: Values) -> Change:
    cage = place_bars(values).cage
    if not cage or not cage.shape.is_rectangle:
        return {}
    counts = {f"ties.legs.{legs}": max(map(len, cage.face_rows[axis])) for axis, legs in enumerate("yx")}
    return {key: max(count, values.get(key, 2)) for key, count in counts.items()}


def relaxations(original: Values, current: Values, knob: str) -> list[Change]:
    """From the original towards the current value of one key or group, which is known to pass."""
    was, now = original.get(knob), current.get(knob)
    if knob in ("confinement", "splice"):
        return [as_before(original, current, knob), *(_splices(original, current) if knob == "splice" else ())]
    if now is None or was == now or ("legs" in knob and (was or 0) > now):
        return []
    if knob.endswith("pitch"):
        steps = [pitch for pitch in PITCHES if now < pitch < (was or math.inf)]
    elif knob.endswith("dia"):
        steps = [dia for dia in TIE_SIZES if (was or 0) < dia < now]
    elif knob == "splice.start":
        steps = (
            sorted(_between(min(was, now), max(was, now), _STEP), key=lambda at: abs(at - was))
            if was is not None
            else []
        )
    elif "legs" in knob:
        steps = list(range(was + 1 if was else 2, now))
    else:
        stride = 5 if knob.endswith("tail") else _STEP
        steps = _between(was or 0, now, stride) if knob.endswith(("tail", "length", "confinement")) else []
    return [{knob: value} for value in (was, *steps)]


def _splices(original: Values, current: Values) -> Iterator[Change]:
    """The kind of splice that was drawn, moved and lengthened, before a coupler is left in its place."""
    kind, height = original.get("splice.type", "lap"), current.get("length", 3000.0)
    fresh = as_before(original, current, "splice") | {"splice.type": kind, "splice.percent": 50.0}
    if kind != "lap":
        yield fresh | {"splice.start": height / 2, "splice.stagger": max(600.0, original.get("splice.stagger", 0))}
        return
    was = original.get("splice.length", 250.0)
    pitch = min(current.get("confinement.pitch", 75.0), original.get("splice.tie_pitch", math.inf))
    for length in (was, *_between(was, height, _STEP)):
        start = max((height - length) / 2 // 5 * 5, 0.0)
        yield fresh | {"splice.length": length, "splice.start": start, "splice.tie_pitch": pitch}


def cages(values: Values, may_lighten: bool) -> list[Change]:
    """By steel area from the present one upwards, and then downwards."""
    section, bars = values["section"], values.get("bars")
    if bars and bars.placed:
        sizes = [dia for dia in BAR_SIZES if dia > bars.groups[-1][1]]
        return [{"bars": _placed([(x, y, max(dia, size)) for x, y, dia in bars.placed])} for size in sizes]
    if section.shape == "outline":
        return []
    present = steel_area(bars.groups) if bars else 0.0
    found = {(change["bars"], change.get("layout.along_b")): change for change in _cages(section, values)}
    by_area = sorted(found.values(), key=lambda change: steel_area(change["bars"].groups))
    lighter = [change for change in by_area if steel_area(change["bars"].groups) < present - 1]
    return [*by_area[len(lighter) :], *(reversed(lighter) if may_lighten else ())]


def _cages(section: Section, values: Values) -> Iterator[Change]:
    inset = 2 * values.get("cover", 40.0) + 40
    if section.shape == "circle":
        counts = (2 * math.ceil(math.pi * (section.D - inset) / spacing / 2) for spacing in _SPACINGS)
        yield from ({"bars": Bars(((count, dia),))} for count, dia in product(counts, BAR_SIZES) if count > 2)
        return
    counts_b, counts_D = (
        sorted({max(math.ceil((side - inset) / gap), 1) + 1 for gap in _SPACINGS}) for side in (section.b, section.D)
    )
    # Among cages of one area, the layout that was drawn comes first, and then the most even.
    drawn = values.get("layout.along_b", 0), values.get("layout.along_D", 0)
    layouts = [drawn] if all(drawn) else []
    layouts += sorted(product(counts_b, counts_D), key=lambda bars: max(section.b / bars[0], section.D / bars[1]))
    for (along_b, along_D), (index, dia) in product(layouts, enumerate(BAR_SIZES)):
        # A leg needs a bar to hook round.
        faces = {"ties.legs.x": along_D, "ties.legs.y": along_b}
        legs = {key: min(values[key], bars) for key, bars in faces.items() if key in values}
        between = 2 * (along_b + along_D) - 8
        mixed = [((4, BAR_SIZES[index + 1]), (between, dia))] if between and BAR_SIZES[index + 1 :] else []
        for groups in (((between + 4, dia),), *mixed):
            yield {"bars": Bars(groups), "layout.along_b": along_b, "layout.along_D": along_D, **legs}


def sections(values: Values) -> list[Change]:
    """Larger ones, by area. The analysis was of another section, so its size is left out."""
    section, bars = values["section"], values.get("bars")
    if section.shape == "outline" or (bars and bars.placed):
        return []
    b, D = ([size, *_between(size, size + _STEP * _MOST_GROWTH + 1, _STEP)] for size in (section.b, section.D))
    sizes = list(zip(b, D, strict=True) if section.shape == "circle" else product(b, D))[1:]
    sizes.sort(key=lambda size: (size[0] * size[1], abs(size[0] - size[1])))
    return [{"section": Section(section.shape, *size), "analysis.section": None} for size in sizes]


def scaled(bars: Bars, share: float) -> Bars:
    """The same cage with this share of its area."""
    if bars.placed:
        return _placed([(x, y, dia * math.sqrt(share)) for x, y, dia in bars.placed])
    return Bars(tuple((count, dia * math.sqrt(share)) for count, dia in bars.groups))


def _placed(bars: Iterable[tuple[float, float, float]]) -> Bars:
    placed = tuple(bars)
    sizes = [dia for _, _, dia in placed]
    return Bars(tuple((sizes.count(dia), dia) for dia in sorted(set(sizes), reverse=True)), placed)


def _rounded_up(length: float) -> float:
    return float(math.ceil(length / _STEP) * _STEP)


def _between(low: float, high: float, stride: int) -> list[float]:
    """The round figures strictly between the two."""
    return [float(one) for one in range((int(low) // stride + 1) * stride, math.ceil(high), stride)]
