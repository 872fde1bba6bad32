"""The size, bars and ties of one cell, each with its doubts. Whatever is unclear is left blank."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

from checker.readers.drawing import sketch
from checker.readers.drawing.entry import Entry, Item
from checker.readers.drawing.geometry import Text
from checker.readers.drawing.sheet import Sheet
from checker.readers.drawing.vocabulary import capitals
from checker.submission.model import Section
from checker.submission.notation import Links, NotationError, Ties, parse_bars, parse_length, parse_section, parse_ties
from checker.submission.notation.text import quoted

NO_TIES = "No ties could be read for this cell."

_DIMENSION = re.compile(r"""\d{2,4}(?: ?MM)?|\d\.\d{1,3}|\d\d?"|\d+'-?\d+\"""")
_MIDDLE = re.compile(r"MID|REST|REMAIN|BALANCE|ELSEWHERE", re.IGNORECASE)
_LINK = re.compile(r"OUTER|INNER|MASTER|BOX", re.IGNORECASE)
_TIE_LABELS = {("ends", "middle"): re.compile(rf"{_MIDDLE.pattern}|END|CONFIN|SUPPORT"), ("outer", "inner"): _LINK}
_FOOTING_WIDTH = 1200  # mm; a section this wide both ways is more likely a footing


@dataclass(frozen=True, slots=True)
class Value:
    """`text` is what goes in the schedule; a blank one always has a doubt."""

    text: str = ""
    doubt: str = ""


def listing(items: Iterable[Item]) -> str:
    return ", ".join(dict.fromkeys(quoted(re.sub(r'"([A-Z])"', r"\1", item.phrase.string)) for item in items))


def read_size(sheet: Sheet, entry: Entry) -> Value:
    if shapes := entry.of_kind("shape"):
        return Value(doubt=f"{listing(shapes)} is not a rectangle or a circle; give its outline and bar positions.")
    figures = [
        replace(item.phrase.texts[0], string=item.phrase.string)
        for item in entry.of_kind("number")
        if _DIMENSION.fullmatch(item.phrase.string) and _is_on_a_sketch(item, entry)
    ]
    stated = entry.of_kind("size")
    sections = {parse_section(item.phrase.string) for item in stated}
    if len({(section.shape, *sorted((section.b, section.D))) for section in sections}) > 1:
        return Value(doubt=f"The cell gives more than one size: {listing(stated)}.")
    if stated:
        section = parse_section(stated[0].phrase.string)
        return _checked_against_sketch(section, figures, stated)
    sketched = sketch.sketched_size(sheet, entry.sketch_box, figures)
    if sketched is None:
        return Value(doubt="No size is written, and no rectangle with readable dimensions is sketched.")
    doubt = "" if sketched.to_scale else "Taken from two dimensions that do not fit the proportions of the sketch."
    return Value("{:g}x{:g}".format(*sketched.sides), doubt)


def _is_on_a_sketch(item: Item, entry: Entry) -> bool:
    """Unlike a load or a height, which has a cell to itself."""
    if item.shared or item.roles & {"length", "pitch", "cover"}:
        return False
    roomy = min(item.row.x.length, item.row.y.length) > 4 * item.phrase.texts[0].height
    return roomy and sum(other.row == item.row for other in entry.items) > 1


def _checked_against_sketch(section: Section, figures: list[Text], stated: list[Item]) -> Value:
    text = f"dia {section.D:g}" if section.shape == "circle" else f"{section.b:g}x{section.D:g}"
    lengths = [length for length in map(sketch.dimension, figures) if length >= sketch.LEAST_SIDE]
    if min(section.b, section.D) >= _FOOTING_WIDTH:
        return Value(text, "This is very large for a column; check that it is not the footing.")
    if len(lengths) < 2:
        return Value(text)
    missing = [side for side in (section.b, section.D) if all(abs(side - length) > 1 for length in lengths)]
    dimensions = ", ".join(f"{length:g}" for length in lengths)
    disagreement = f"{listing(stated)} is written, but the sketch is dimensioned {dimensions}."
    if len(missing) == 1 and len(lengths) == 2:
        return Value(doubt=disagreement)
    return Value(text, disagreement if missing or max(lengths) > max(section.b, section.D) + 1 else "")


def read_bars(entry: Entry) -> Value:
    """A total is checked against its leader notes, never added to them."""
    items = entry.of_kind("bars")
    if not items:
        return Value(doubt="No bars could be read in this cell.")
    if per_face := [item for item in items if "per face" in item.roles]:
        return Value(doubt=f"{listing(per_face)} is given for each face or corner, not for the whole section.")
    if (
        len(items) > 1
        and all(item.roles & {"part", "bars"} for item in items)
        and any("part" in i.roles for i in items)
    ):
        return _bars(
            _sum(items), "Added up from the table's parts; check that none is a total or a count for one face."
        )
    totals = [item for item in items if _is_called_total(item, entry)]
    notes = [item for item in items if item not in totals]
    if totals and notes:
        return _total_with_notes(totals, notes)
    whole = _sum(items)
    if len(items) == 1 or len(whole) == sum(len(_sum([item])) for item in items):
        return _bars(whole)
    if doubles := [item for item in items if _sum([item, item]) == whole]:
        if len(_sum(doubles[:1])) > 1 and (len(items) > 2 or len({item.row for item in items}) > 1):
            return _bars(_sum(doubles[:1]))
        if len({item.row for item in items}) > 1 or len(items) > 3:
            return _bars(_sum(doubles[:1]), f"{listing(doubles[:1])} was taken as the total of the other notes.")
        return Value(doubt=f"Cannot tell whether {listing(doubles[:1])} is a total, or adds to the other notes.")
    return _bars(whole, f"Added up from {len(items)} notes with no total; check that none repeats another.")


def _is_called_total(item: Item, entry: Entry) -> bool:
    line = capitals(" ".join(text.string for text in item.phrase.texts))
    bracketed = bool(re.fullmatch(r"\([^()]*\)", item.phrase.string)) and "+" not in line.replace(
        item.phrase.string, ""
    )
    others = [other for other in entry.of_kind("bars") if "bars" not in other.roles]
    own_row = "bars" in item.roles and all(other.row != item.row for other in others)
    return (
        bracketed
        or own_row
        or bool(re.search(r"TOTAL|MAIN|VERT|REINF|STEEL", line) and not re.search(r"EXTRA|ADD", line))
    )


def _total_with_notes(totals: list[Item], notes: list[Item]) -> Value:
    total, noted = _sum(totals), _sum(notes)
    if total == noted:
        return _bars(total)
    if all(_sum([note]) <= total for note in notes) and noted <= total and noted.keys() == total.keys():
        return _bars(total, f"The notes {listing(notes)} add up to less than this total.")
    return Value(doubt=f"{listing(totals)} reads as a total, but does not agree with the notes {listing(notes)}.")


def _sum(items: Iterable[Item]) -> Counter[float]:
    counts: Counter[float] = Counter()
    for item in items:
        counts.update({dia: count for count, dia in parse_bars(item.phrase.string).groups})
    return counts


def _bars(counts: Counter[float], doubt: str = "") -> Value:
    text = " + ".join(f"{counts[dia]}T{dia:g}" for dia in sorted(counts, reverse=True))
    if counts.total() < 4:
        return Value(doubt=f"Only {text} was found, which cannot be all the bars.")
    return Value(text, doubt or ("An odd number of bars; check that no note was missed." if counts.total() % 2 else ""))


def read_ties(sheet: Sheet, entry: Entry) -> Value:
    items = [item for item in entry.of_kind("ties") if not item.roles & {"lap", "joint"}]
    if not items:
        return Value(doubt=NO_TIES)
    labelled = list(dict.fromkeys(map(_with_label, items)))
    readings = list(dict.fromkeys(map(parse_ties, labelled)))
    lengths = [parse_length(i.phrase.string) for i in entry.of_kind("number") if i.roles >= {"ends", "length"}]
    if len(readings) == 1 and not lengths:
        return _ties(labelled[0])
    extra = [f"Lo = {length:g}" for length in lengths]
    try:
        return _ties(" + ".join([*dict.fromkeys(map(_labels_last, labelled)), *extra]))
    except NotationError:
        pass
    plain = [ties.middle for ties in readings if ties.middle and not ties.ends and not ties.assumed]
    extra += [f"Lo = {ties.end_length:g}" for ties in readings if ties.end_length and not (ties.middle or ties.ends)]
    if len(plain) != 2 or len(readings) + len(lengths) != 2 + len(extra) or plain[0] == plain[1]:
        return Value(doubt=f"The drawing does not say where each of {listing(items)} applies.")
    close, wide = sorted(plain, key=lambda links: (links.pitch, -links.dia))
    on_sketch = all(sketch.has_leader(sheet, entry.sketch_box, item.phrase.box) for item in items)
    if (on_sketch or close.pitch == wide.pitch) and not extra:
        doubt = "Two unlabelled entries were taken as outer and inner links; they may be zones."
        return Value(f"{_links(close)} (outer) + {_links(wide)} (inner)", doubt)
    doubt = "The two entries are not labelled, so the closer pitch was taken for the end zones."
    return replace(_ties(" + ".join([f"{_links(close)} (ends)", f"{_links(wide)} (mid)", *extra])), doubt=doubt)


def _with_label(item: Item) -> str:
    """The entry, with the zone and the link that its labels name, unless it names its own."""
    written = string = item.phrase.string.lstrip("+&,; ")
    for labels, own in _TIE_LABELS.items():
        named = [label for label in labels if label in item.roles]
        if len(named) == 1 and not own.search(written):
            string += f" ({named[0]})"
    try:
        parse_ties(string)
    except NotationError:
        return written
    return string


def _labels_last(string: str) -> str:
    """Entries can be strung together only if each one's label follows it."""
    ties = parse_ties(string)
    if ties.assumed or _LINK.search(string):
        return string
    return _written(ties, " (mid)" if _MIDDLE.search(string) else "")


def _ties(string: str) -> Value:
    ties = parse_ties(string)
    doubt = ""
    if not ties.middle:
        doubt = "Only the end zones could be read."
    elif not ties.ends and _MIDDLE.search(string):
        doubt = "Only the middle zone could be read."
    elif ties.ends and ties.ends.pitch > ties.middle.pitch and not ties.assumed:
        doubt = "The end zones read as wider spaced than the middle; check which is which."
    elif string.rstrip().endswith("+"):
        doubt = "The entry ends in a +, so some of it may be missing."
    elif re.search(r"HELIX|SPIRAL", string):
        doubt = "If this is a helix, move it to a column headed helix."
    # Only the drawing's own wording keeps both of two differing entries.
    return Value(string.strip(" +-") if ties.assumed else _written(ties), doubt)


def _written(ties: Ties, middle_label: str = "") -> str:
    length = f" over {ties.end_length:g}" if ties.end_length else ""
    parts = [f"{_links(ties.ends)}{length} (ends)"] if ties.ends else []
    if ties.middle:
        parts.append(_links(ties.middle) + (" (mid)" if ties.ends else middle_label))
    if ties.end_length and not ties.ends:
        parts.append(f"Lo = {ties.end_length:g}")
    return " + ".join(parts) + (f", {ties.hook:g} deg hooks" if ties.hook else "")


def _links(links: Links) -> str:
    return f"T{links.dia:g}@{links.pitch:g}"
