"""The ties of a cell, and their zones."""

import re
from dataclasses import replace

from checker.readers.drawing import sketch
from checker.readers.drawing.entry import Entry, Item
from checker.readers.drawing.sheet import Sheet
from checker.readers.drawing.values import DIMENSION, Value, listing
from checker.submission.notation import Links, NotationError, Ties, parse_length, parse_ties

NO_TIES = "No ties could be read for this cell."

_MIDDLE = re.compile(r"MID|REST|REMAIN|BALANCE|ELSEWHERE", re.IGNORECASE)
_LINK = re.compile(r"OUTER|INNER|MASTER|BOX", re.IGNORECASE)
_TIE_LABELS = {("ends", "middle"): re.compile(rf"{_MIDDLE.pattern}|END|CONFIN|SUPPORT"), ("outer", "inner"): _LINK}


def read_ties(sheet: Sheet, entry: Entry) -> Value:
    items = [item for item in entry.of_kind("ties") if not item.roles & {"lap", "joint"}]
    if not items:
        return Value(doubt=NO_TIES)
    labelled = list(dict.fromkeys(map(_with_label, items)))
    readings = list(dict.fromkeys(map(parse_ties, labelled)))
    stated = [item.phrase.string for item in entry.of_kind("number") if item.roles >= {"ends", "length"}]
    lengths = [parse_length(string) for string in stated if DIMENSION.fullmatch(string)]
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
