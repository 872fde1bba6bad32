"""Lifts: the stretch of a column between two levels."""

import re
from dataclasses import dataclass

from checker.submission.notation.text import bounded, unreadable

_SPAN = re.compile(r"(?:COLUMNS? )?(?:FROM )?(.+?) (?:UP ?)?TO (.+)", re.IGNORECASE)
_FILLERS = {"FLOOR", "FLR", "FL", "LEVEL", "LVL", "LEV", "SLAB", "COLUMN", "COLUMNS", "THE"}
_ORDINALS = (
    "FIRST SECOND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH ELEVENTH TWELFTH THIRTEENTH FOURTEENTH "
    "FIFTEENTH SIXTEENTH SEVENTEENTH EIGHTEENTH NINETEENTH TWENTIETH"
)
_SAME_AS = {word: str(number) for number, word in enumerate(_ORDINALS.split(), 1)} | {
    "GF": "GROUND",
    "STOREY": "STORY",
    "FDN": "FOUNDATION",
    "FOOTING": "FOUNDATION",
}


@dataclass(frozen=True, slots=True)
class Lift:
    """`end` is None where the text names one storey."""

    start: str
    end: str | None = None


def parse_lift(text: str) -> Lift:
    name = bounded(text)
    if not name:
        raise unreadable(text, "name a storey, like Ground, or a lift, like Foundation to Second floor")
    span = _SPAN.fullmatch(name)
    return Lift(span[1], span[2]) if span else Lift(name)


def level_key(name: str) -> str:
    """What `First` and `1st FLOOR LVL.` have in common. `Story1` differs: a model's first storey is the lowest."""
    words = re.findall(r"(?:(?<!\w)-)?\d+(?:\.\d+)?|[^\W\d_]+", re.sub(r"(?<=\d)(?:ST|ND|RD|TH)\b", "", name.upper()))
    kept = [_SAME_AS.get(word, word) for word in words if word not in _FILLERS]
    return " ".join(kept) or name.upper()
