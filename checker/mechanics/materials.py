"""The shapes of the design stress-strain curves. Their figures come from the caller."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Materials:
    """Concrete rises as a parabola to `concrete_stress` at `peak_strain`, and stays there to `ultimate_strain`.

    `steel_curve` holds (strain, stress) points after the origin. It is flat beyond the last, and alike in tension.
    """

    concrete_stress: float
    peak_strain: float
    ultimate_strain: float
    steel_curve: tuple[tuple[float, float], ...]
