"""Bars in a shape, and the distances that detailing rules ask about."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.mechanics.arrays import Flags, Floats
from checker.mechanics.geometry import Shape
from checker.mechanics.layout import Bar

# A bar counts as lying on a face when it is within this multiple of the shallowest bar's depth.
_NEAR = 1.6
_SAME_PLACE = 0.01


@dataclass(frozen=True)
class Face:
    """What the tension side offers for bending about one axis, taking the weaker of the two senses."""

    effective_depth: float
    tension_steel: float


@dataclass(frozen=True)
class Cage:
    shape: Shape
    bars: tuple[Bar, ...]

    @cached_property
    def centres(self) -> Floats:
        return np.array(self.bars, dtype=float)[:, :2]

    @cached_property
    def diameters(self) -> Floats:
        return np.array([dia for _, _, dia in self.bars], dtype=float)

    @cached_property
    def areas(self) -> Floats:
        return math.pi / 4 * self.diameters**2

    @cached_property
    def depths(self) -> Floats:
        return self.shape.depths(self.centres)

    @cached_property
    def covers(self) -> Floats:
        return self.depths - self.diameters / 2

    def gaps(self) -> Floats:
        """The clear distance between every two bars, and infinity from a bar to itself."""
        offsets = self.centres[:, None] - self.centres
        gaps: Floats = np.hypot(offsets[..., 0], offsets[..., 1]) - (self.diameters[:, None] + self.diameters) / 2
        np.fill_diagonal(gaps, np.inf)
        return gaps

    @cached_property
    def least_gaps(self) -> tuple[float, float]:
        """The least clear gap in mm, and in diameters of the larger of the two bars."""
        gaps = self.gaps()
        return float(gaps.min()), float((gaps / np.maximum(self.diameters[:, None], self.diameters)).min())

    @cached_property
    def is_symmetric(self) -> bool:
        """About both axes, in shape and in bars."""
        return all(_mirrors_itself(points) for points in (self.bars, self.shape.corners))

    @cached_property
    def widest_spacing(self) -> float:
        """Between the centres of neighbouring bars, going round the periphery."""
        outer = self.centres[self.depths <= self._reach]
        if not self.shape.corners:
            angles = np.sort(np.arctan2(*outer.T))
            return float(np.diff(angles, append=angles[0] + 2 * math.pi).max() * np.hypot(*outer.T).mean())
        distances, along = self.shape.edge_distances(outer)
        edge = distances.argmin(axis=1)
        ring = outer[np.argsort(edge + along[np.arange(len(outer)), edge])]
        return float(np.hypot(*(np.roll(ring, 1, axis=0) - ring).T).max())

    @cached_property
    def bare_corners(self) -> int:
        """Outward corners with no bar near both of their faces."""
        if not self.shape.corners:
            return 0
        near = self._on_edges
        edges, before = self.shape.edges, np.roll(self.shape.edges, 1, axis=0)
        outward = before[:, 0] * edges[:, 1] - before[:, 1] * edges[:, 0] > 1e-6
        return int((outward & ~(near & np.roll(near, 1, axis=1)).any(axis=0)).sum())

    def face_rows(self, axis: int) -> list[tuple[Floats, Floats]]:
        """Positions and diameters, in order, of the bars on the two faces of a rectangle that run along an axis."""
        rows = []
        for edge in (axis, axis + 2):
            on_face = self._on_edges[:, edge]
            order = np.argsort(self.centres[on_face, axis])
            rows.append((self.centres[on_face, axis][order], self.diameters[on_face][order]))
        return rows

    def tension_face(self, axis: int) -> Face:
        """For a rectangle or circle bent about x (0) or y (1)."""
        lever, half = self.centres[:, 1 - axis], (self.shape.D, self.shape.b)[axis] / 2
        return Face(
            half + float(min(lever.max(), -lever.min())),
            float(min(self.areas[lever > _SAME_PLACE].sum(), self.areas[lever < -_SAME_PLACE].sum())),
        )

    @cached_property
    def _reach(self) -> float:
        return _NEAR * float(self.depths.min())

    @cached_property
    def _on_edges(self) -> Flags:
        """For each bar and edge. The reach follows each face's own cover, but a bar beside a corner stays off it."""
        distances = self.shape.edge_distances(self.centres)[0]
        nearest = np.minimum(distances.min(axis=0), self._reach)
        return np.asarray(distances <= nearest + self.diameters.max())


def _mirrors_itself(points: tuple[tuple[float, ...], ...]) -> bool:
    def snapped(sx: int, sy: int) -> list[tuple[float, ...]]:
        return sorted((round(sx * x / _SAME_PLACE), round(sy * y / _SAME_PLACE), *rest) for x, y, *rest in points)

    return snapped(1, 1) == snapped(-1, 1) == snapped(1, -1)
