"""Facts about loads. For axis x, the moment is Mux and the shear that goes with it Vuy."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.engine.values import UNKNOWN, Array, Binding, Indices, Tag, Value, merged, truth
from checker.engine.vocabulary import Fact
from checker.facts.combinations import load_place
from checker.submission.model import LoadKind, LoadLabel, Loads

SCOPES = {"load": "loads", "service_load": "service_loads"}
KINDS: dict[str, LoadKind] = {"load": "factored", "service_load": "service"}


@dataclass(frozen=True, slots=True)
class LoadFact:
    """`read` takes the whole table and whether the axis is y."""

    fact: Fact
    read: Callable[[Loads, bool], Array]


def _force(name: str, title: str, unit: str, read: Callable[[Loads, bool], Array], *varies: str) -> LoadFact:
    return LoadFact(Fact(name, title, unit, "number", "service_load" if "service" in name else "load", varies), read)


def _of_labels(loads: Loads, read: Callable[[LoadLabel], bool]) -> Array:
    return np.array([read(label) for label in loads.labels], dtype=bool)[loads.label]


def _moments(loads: Loads, about_y: bool) -> Array:
    return loads.Muy if about_y else loads.Mux


def _larger_end(ends: Array) -> Array:
    return np.where(np.abs(ends[:, 0]) >= np.abs(ends[:, 1]), ends[:, 0], ends[:, 1])


FACTS = (
    _force("Pu", "Axial load, at the end with more compression", "kN", lambda loads, _: np.maximum(*loads.Pu.T)),
    _force("Pu_least", "Axial load, at the end with less", "kN", lambda loads, _: np.minimum(*loads.Pu.T)),
    _force("Pu_bottom", "Axial load at the bottom", "kN", lambda loads, _: loads.Pu[:, 0]),
    _force("Pu_top", "Axial load at the top", "kN", lambda loads, _: loads.Pu[:, 1]),
    _force("M_bottom", "Moment at the bottom", "kN·m", lambda loads, y: _moments(loads, y)[:, 0], "axis"),
    _force("M_top", "Moment at the top", "kN·m", lambda loads, y: _moments(loads, y)[:, 1], "axis"),
    _force("Vu", "Size of the shear across the depth", "kN", lambda of, y: np.abs(of.Vux if y else of.Vuy), "axis"),
    _force("Tu", "Size of the torsion", "kN·m", lambda loads, _: np.abs(loads.Tu)),
    LoadFact(
        Fact("seismic", "The load includes earthquake", "", "truth", "load"),
        lambda loads, _: _of_labels(loads, lambda label: label.seismic),
    ),
    LoadFact(
        Fact("curvature_known", "The end moments have kept their signs", "", "truth", "load", ("axis",)),
        lambda loads, about_y: _of_labels(loads, lambda label: label.signed[about_y]),
    ),
    _force("P_service", "Service axial load, at the end with less", "kN", lambda loads, _: np.minimum(*loads.Pu.T)),
    _force("M_service", "Larger service moment", "kN·m", lambda loads, y: _larger_end(_moments(loads, y)), "axis"),
)
COUNTS = {
    "load": Fact("load_count", "Number of factored loads"),
    "service_load": Fact("service_load_count", "Number of service loads"),
}


class LoadRows:
    """The loads of one scope, sorted by column. A column with none has one row of unknowns."""

    def __init__(self, loads: Loads, scope: str, columns: int) -> None:
        self._loads, self._key = loads, SCOPES[scope]
        wanted = np.flatnonzero(_of_labels(loads, lambda label: label.kind == KINDS[scope]))
        self.counts = np.bincount(loads.column[wanted], minlength=columns)
        bare = np.flatnonzero(self.counts == 0)
        owners = np.concatenate([loads.column[wanted], bare])
        order = np.argsort(owners, kind="stable")
        self.owners: Indices = owners[order]
        self.rows: Indices = np.concatenate([wanted, np.full(len(bare), -1)])[order]
        self._blank = self.rows < 0

    def fact(self, entry: LoadFact, binding: Binding) -> Value:
        data = entry.read(self._loads, binding.get("axis") == "y")
        blank = UNKNOWN if entry.fact.kind == "truth" else np.float64(np.nan)
        data = np.append(truth(data) if entry.fact.kind == "truth" else data, blank)[self.rows]
        gaps: dict[Tag, Array] = {("missing", self._key): self._blank} if self._blank.any() else {}
        return Value(data, merged(gaps, self._seismic_tags if entry.fact.name == "seismic" else self._force_tags))

    def name(self, row: int) -> str:
        loads, index = self._loads, self.rows[row]
        if index < 0:
            return ""
        name, member = loads.labels[loads.label[index]].name, loads.member[index]
        return name if member < 0 else f"{name} [{loads.members[member]}]"

    def source(self, row: int) -> str:
        return str(load_place(self._loads, int(self.rows[row]))) if self.rows[row] >= 0 else ""

    def content(self, rows: slice) -> bytes:
        """Everything about these loads but where they were written."""
        loads, indices = self._loads, self.rows[rows][self.rows[rows] >= 0]
        labels = [loads.labels[index] for index in loads.label[indices].tolist()]
        words = [(one.name, one.seismic, one.signed, one.assumed, one.seismic_assumed) for one in labels]
        forces = (loads.Pu, loads.Mux, loads.Muy, loads.Vux, loads.Vuy, loads.Tu, loads.member)
        return repr(words).encode("utf-8", "replace") + b"".join(part[indices].tobytes() for part in forces)

    @cached_property
    def _force_tags(self) -> dict[Tag, Array]:
        return self._tags([label.assumed for label in self._loads.labels])

    @cached_property
    def _seismic_tags(self) -> dict[Tag, Array]:
        return self._tags([(label.seismic_assumed,) if label.seismic_assumed else () for label in self._loads.labels])

    def _tags(self, of_labels: list[tuple[str, ...]]) -> dict[Tag, Array]:
        labels, tags = np.append(self._loads.label, -1)[self.rows], dict[Tag, Array]()
        for sentence in dict.fromkeys(sentence for sentences in of_labels for sentence in sentences):
            rows = np.array([*(sentence in sentences for sentences in of_labels), False])[labels]
            if rows.any():
                tags["assumed", sentence] = np.asarray(True) if rows.all() else rows
        return tags
