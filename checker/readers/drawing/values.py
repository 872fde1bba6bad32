"""The size, bars and ties of one cell, each with its doubts. Whatever is unclear is left blank."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

from checker.readers.drawing import sketch
from checker.readers.drawing.entry import Entry, Item
from checker.readers.drawing.geometry import Text
from checker.readers.drawing.sheet import Sheet
from checker.submission.model import Section
from checker.submission.notation import Links, NotationError, Ties, parse_bars, parse_length, parse_section, parse_ties
from checker.submission.notation.text import quoted

_DIMENSION = re.compile(r"""\d{2,4}(?: ?MM)?|\d\.\d{1,3}|\d\d?"|\d+'-?\d+\"""")
_ZONE_LABELS = ("ends", "middle", "outer", "inner")


@dataclass(frozen=True, slots=True)
class Value:
    """`text` is what goes in the schedule; a blank one always has a doubt."""

    text: str = ""
    doubt: str = ""


def listing(items: Iterable[Item]) -> str:
    return ", ".join(dict.fromkeys(quoted(item.phrase.string) for item in items))


def read_size(sheet: Sheet, entry: Entry) -> Value:
    if shapes := entry.of_kind("shape"):
        return Value(doubt=f"{listing(shapes)} is not a rectangle or a circle; give its outline and bar positions.")
    figures = [
        replace(item.phrase.texts[0], string=item.phrase.string)
        for item in entry.of_kind("number")
        if _DIMENSION.fullmatch(item.phrase.string) and not item.shared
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
    doubt = "" if sketched.to_scale else "Taken from the dimensions of a sketch that is not to scale."
    return Value("{:g}x{:g}".format(*sketched.sides), doubt)


def _checked_against_sketch(section: Section, figures: list[Text], stated: list[Item]) -> Value:
    text = f"dia {section.D:g}" if section.shape == "circle" else f"{section.b:g}x{section.D:g}"
    lengths = [sketch.dimension(figure) for figure in figures]
    if len(lengths) < 2:
        return Value(text)
    missing = [side for side in (section.b, section.D) if all(abs(side - length) > 1 for length in lengths)]
    dimensions = ", ".join(f"{length:g}" for length in lengths)
    disagreement = f"{listing(stated)} is written, but the sketch is dimensioned {dimensions}."
    if max(lengths) > max(section.b, section.D) + 1 or (missing and len(lengths) == 2):
        return Value(doubt=disagreement)
    return Value(text, disagreement if missing else "")


def read_bars(entry: Entry) -> Value:
    """A total is checked against its leader notes, never added to them."""
    items = entry.of_kind("bars")
    if not items:
        return Value(doubt="No bars could be read in this cell.")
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
    line = " ".join(text.string for text in item.phrase.texts).upper()
    bracketed = line.startswith("(") and line.endswith(")") and "(" not in line[1:]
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
        return Value(doubt="No ties could be read for this cell.")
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
    if len(plain) != 2 or len(readings) + len(lengths) != 2 + len(extra) or plain[0].pitch == plain[1].pitch:
        return Value(doubt=f"The drawing does not say where each of {listing(items)} applies.")
    close, wide = sorted(plain, key=lambda links: links.pitch)
    if all(sketch.has_leader(sheet, entry.sketch_box, item.phrase.box) for item in items) and not extra:
        doubt = "Two unlabelled notes on the sketch were taken as outer and inner links; they may be zones."
        return Value(f"{_links(close)} (outer) + {_links(wide)} (inner)", doubt)
    doubt = "The two entries are not labelled, so the closer pitch was taken for the end zones."
    return replace(_ties(" + ".join([f"{_links(close)} (ends)", f"{_links(wide)} (mid)", *extra])), doubt=doubt)


def _with_label(item: Item) -> str:
    """The entry, with the zone or link that its row's label names, unless it names its own."""
    string = item.phrase.string
    named = [label for label in _ZONE_LABELS if label in item.roles]
    if len(named) != 1 or re.search(r"MID|REST|END|OUTER|INNER|MASTER|BOX", string):
        return string
    try:
        parse_ties(labelled := f"{string} ({named[0]})")
    except NotationError:
        return string
    return labelled


def _labels_last(string: str) -> str:
    """Entries can be strung together only if each one's label follows it."""
    ties = parse_ties(string)
    if ties.assumed or re.search(r"OUTER|INNER|MASTER|BOX", string.upper()):
        return string
    middle = re.search(r"MID|REST|REMAIN|BALANCE|ELSEWHERE", string.upper())
    return _written(ties, " (mid)" if middle else "")


def _ties(string: str) -> Value:
    ties = parse_ties(string)
    if ties.assumed:
        return Value(string.strip(" +-"))  # Only the drawing's own wording keeps both of two differing entries.
    doubt = "" if ties.middle else "Only the end zones could be read."
    if re.search(r"HELIX|SPIRAL", string):
        doubt = "This is a helix; if so, move it to a column headed helix."
    return Value(_written(ties), doubt)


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
