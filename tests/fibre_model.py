"""A brute-force fibre model of IS 456 38.1 and 39.1, sharing no code with the product. Units are N and mm."""

import numpy as np

PLASTIC_STRAINS = {0.80: 0.0, 0.85: 0.0001, 0.90: 0.0003, 0.95: 0.0007, 0.975: 0.001, 1.0: 0.002}


def steel_points(fy):
    design = fy / 1.15
    if fy <= 250:
        return ((design / 2e5, design),)
    return tuple((share * design / 2e5 + plastic, share * design) for share, plastic in PLASTIC_STRAINS.items())


def grid(x0, y0, x1, y1, cells=110):
    xs, ys = ((np.arange(cells) + 0.5) / cells * (high - low) + low for low, high in ((x0, x1), (y0, y1)))
    x, y = np.meshgrid(xs, ys)
    return np.array([x.ravel(), y.ravel(), np.full(x.size, (x1 - x0) * (y1 - y0) / x.size)])


class FibreModel:
    def __init__(self, fibres, hull, bars, fck, fy):
        x, y, self.area = fibres
        centroid = np.array([x @ self.area, y @ self.area]) / self.area.sum()
        self.fibres, self.hull = np.array([x, y]).T - centroid, np.array(hull) - centroid
        self.bars, self.bar_area = np.array(bars)[:, :2] - centroid, np.pi / 4 * np.array(bars)[:, 2] ** 2
        self.fck, self.steel = fck, np.array([(0, 0), *steel_points(fy)]).T

    @classmethod
    def of_rectangles(cls, rectangles, bars, fck, fy):
        hull = [(x, y) for x0, y0, x1, y1 in rectangles for x in (x0, x1) for y in (y0, y1)]
        return cls(np.hstack([grid(*one) for one in rectangles]), hull, bars, fck, fy)

    @classmethod
    def of_circle(cls, diameter, bars, fck, fy):
        radius, turn, area = grid(0, 0, diameter / 2, 2 * np.pi, 130)
        rim = np.linspace(0, 2 * np.pi, 721)
        hull = np.array([np.cos(rim), np.sin(rim)]).T * diameter / 2
        return cls((radius * np.cos(turn), radius * np.sin(turn), area * radius), hull, bars, fck, fy)

    def concrete(self, strain):
        share = np.clip(strain / 0.002, 0, 1)
        return 0.67 * self.fck / 1.5 * (2 * share - share**2)

    def forces(self, angle, xu_over_depth):
        """P, Mx and My with the compressed side towards `angle`, measured from +y to +x."""
        normal = np.array([np.sin(angle), np.cos(angle)])
        top, depth = (self.hull @ normal).max(), np.ptp(self.hull @ normal)
        xu = xu_over_depth * depth
        slope = 0.0035 / xu if xu <= depth else 0.002 / (xu - 3 / 7 * depth)
        in_concrete = self.concrete(slope * (xu - top + self.fibres @ normal)) * self.area
        strain = slope * (xu - top + self.bars @ normal)
        in_bars = (np.sign(strain) * np.interp(abs(strain), *self.steel) - self.concrete(strain)) * self.bar_area
        My, Mx = in_concrete @ self.fibres + in_bars @ self.bars
        return in_concrete.sum() + in_bars.sum(), Mx, My
