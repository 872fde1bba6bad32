"""The search for one column's least change.

It first finds the least bars and section that pass with generous detailing. Then it takes each detail back as near
to the original as the rules allow. The search is a generator that yields trials and is sent their shortfalls, so
that the trials of all columns can be judged together.
"""

from collections.abc import Callable, Generator, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import TypeVar

from checker.facts.section import steel_area
from checker.review import choices
from checker.review.choices import changed
from checker.review.trials import Shortfalls, Values

T = TypeVar("T")
Asking = Generator[list[Values], list[Shortfalls], T]

_STRENGTH = "is456.strength"
_STEEL_RULES = frozenset({_STRENGTH, "is456.steel-min"})
_MOST_AT_A_TIME = 400
_CAGES_AT_A_TIME = 100
# What is dearest to change is taken back first, and so is kept wherever something cheaper can make up for it.
_KNOBS = (
    *("splice", "splice.percent", "splice.start", "ties.legs.x", "ties.legs.y", "{}.dia", "{}.pitch"),
    *("confinement", "confinement.length", "confinement.dia", "confinement.pitch", "splice.tie_pitch"),
    *("ties.hook", "ties.hook_tail", "joint.tie_dia", "joint.tie_pitch", "footing_confinement"),
)


@dataclass(frozen=True, slots=True)
class Proposal:
    """`obstacles` names the rules that no trial met, and `missing` the keys without which none can be made."""

    values: Values | None
    obstacles: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    steel_required: float | None = None


@dataclass
class Search:
    """`limits_on` gives, for a material key, the rules that bound it directly. No change bears on `immovable`."""

    original: Values
    baseline: Shortfalls
    limits_on: Mapping[str, frozenset[str]]
    immovable: frozenset[str]
    heed_advice: bool = False
    _nearest: frozenset[str] | None = field(default=None, init=False)

    def run(self) -> Asking[Proposal]:
        designing = "bars" not in self.original
        if designing and (needed := self._facts_missing(_STRENGTH)):
            return Proposal(None, missing=needed)
        stuck = self.baseline.failed & self.immovable
        if not designing and stuck == self.baseline.failed:
            return Proposal(None, obstacles=tuple(sorted(stuck)))
        start = yield from self._materials()
        found = None
        for self.heed_advice in (True, False) if designing else (False,):
            if found := (yield from self._with_bars(start)):
                break
        found = found or (yield from self._with_section(start))
        if not found:
            return Proposal(None, obstacles=tuple(sorted(self._nearest or self.baseline.failed)))
        for knob in _KNOBS:
            options = choices.relaxations(self.original, found, knob.format(choices.link_group(found)))
            found = (yield from self._first([changed(found, change) for change in options], self._passes, 8)) or found
        required = (yield from self._steel_required(found)) if found["bars"] != self.original.get("bars") else None
        return Proposal(found, tuple(sorted(stuck)), steel_required=required)

    def _facts_missing(self, rule: str) -> tuple[str, ...]:
        return tuple(key for key in dict(self.baseline.missing).get(rule, ()) if not key.startswith(choices.PROPOSED))

    def _unmet(self, shortfalls: Shortfalls) -> frozenset[str]:
        """A failure must not be traded for a gap, nor a gap be left that the suggestion could fill."""
        gaps = {
            rule
            for rule, keys in shortfalls.missing
            if rule in self.baseline.failed or any(key.startswith(choices.PROPOSED) and key != "ties" for key in keys)
        }
        return (shortfalls.failed | gaps | (shortfalls.advised if self.heed_advice else frozenset())) - self.immovable

    def _passes(self, shortfalls: Shortfalls) -> bool:
        return shortfalls.built and not self._unmet(shortfalls)

    def _first(self, trials: Iterable[Values], good: Callable[[Shortfalls], bool], count: int) -> Asking[Values | None]:
        """Asks about a few, then about more and more, since an early one usually does."""
        waiting = iter(trials)
        while batch := list(islice(waiting, count)):
            for values, shortfalls in zip(batch, (yield batch), strict=True):
                if good(shortfalls):
                    return values
                unmet = self._unmet(shortfalls)
                if shortfalls.built and (self._nearest is None or len(unmet) < len(self._nearest)):
                    self._nearest = unmet
            count = min(4 * count, _MOST_AT_A_TIME)
        return None

    def _materials(self) -> Asking[Values]:
        """A grade or cover that is itself out of bounds cannot be made up for, so it is mended first."""
        values = self.original
        for key, options in choices.MATERIALS.items():
            rules = self.limits_on[key]
            if not rules & self.baseline.failed and (key in values or key != "cover"):
                continue
            caged = values if "bars" in values else changed(values, next(iter(choices.cages(values, False)), {}))
            seed = changed(
                caged, {"ties.dia": caged.get("ties.dia", 8.0)} if choices.link_group(caged) == "ties" else {}
            )
            ordered = [option for option in options if key == "steel" or option > values.get(key, 0)]
            if key == "steel":
                ordered.sort(key=lambda steel: abs(steel.fy - values[key].fy))

            def good(found: Shortfalls, rules: frozenset[str] = rules, fresh: bool = key not in values) -> bool:
                return found.built and not rules & (found.failed | found.advised if fresh else found.failed)

            if mended := (yield from self._first((changed(seed, {key: one}) for one in ordered), good, 20)):
                values = changed(values, {key: mended[key]})
        self._nearest = None
        return values

    def _detailed(self, structures: Iterable[Values], count: int) -> Asking[Values | None]:
        trials = (changed(values, detail) for values in structures for detail in choices.generous(values))
        return (yield from self._first(trials, self._passes, count))

    def _with_bars(self, values: Values) -> Asking[Values | None]:
        found = (yield from self._detailed([values], 2)) if "bars" in values else None
        if found or "section" not in values:
            return found
        may_lighten = not self._facts_missing(_STRENGTH)
        cages = [changed(values, cage) for cage in choices.cages(values, may_lighten)]
        for start in range(0, len(cages), _CAGES_AT_A_TIME):
            some = cages[start : start + _CAGES_AT_A_TIME]
            # Detailing cannot make up for too little steel, so one trial of a cage is enough to drop it.
            tried = yield [changed(cage, next(choices.generous(cage))) for cage in some]
            strong = [
                cage for cage, one in zip(some, tried, strict=True) if one.built and not one.failed & _STEEL_RULES
            ]
            if found := (yield from self._detailed(strong, 16)):
                break
        return found

    def _with_section(self, values: Values) -> Asking[Values | None]:
        """Each section is screened with a few cages, and the first that can pass is then searched in full."""
        sections = [changed(values, change) for change in choices.sections(values)] if "section" in values else []

        def screened(section: Values) -> Iterable[Values]:
            cages = choices.cages(section, False)
            samples: list[choices.Change] = [{}] if "bars" in section else []
            samples += cages[len(cages) // 4 :: max(len(cages) // 6, 1)]
            for caged in (changed(section, cage) for cage in samples):
                details = list(choices.generous(caged))
                yield from (changed(caged, detail) for detail in details[len(details) // 4 :: len(details) // 2])

        found = yield from self._first((trial for one in sections for trial in screened(one)), self._passes, 100)
        if not found:
            return None
        grown = changed(values, {"section": found["section"], "analysis.section": None})
        return (yield from self._with_bars(grown)) or found

    def _steel_required(self, values: Values) -> Asking[float | None]:
        """The least area in this layout that is strong enough and meets the minimum, to 1 % of that provided."""
        if self._facts_missing(_STRENGTH):
            return None
        trials = (changed(values, {"bars": choices.scaled(values["bars"], share / 100)}) for share in range(10, 101))
        found = yield from self._first(trials, lambda one: one.built and not one.failed & _STEEL_RULES, 100)
        return steel_area(found["bars"].groups) if found else None
