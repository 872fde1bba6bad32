"""The longitudinal bars of a cell, from a total, from leader notes or from both."""

import re
from collections import Counter
from collections.abc import Iterable

from checker import limits
from checker.readers.drawing.entry import Entry, Item
from checker.readers.drawing.values import Value, listing
from checker.readers.drawing.vocabulary import capitals
from checker.submission.notation import parse_bars

_LINK_SIZES = frozenset({8, 10})


def read_bars(entry: Entry) -> Value:
    """A total is checked against its leader notes, never added to them."""
    items = entry.of_kind("bars")
    if not items:
        return Value(doubt="No bars could be read in this cell.")
    if per_face := [item for item in items if "per face" in item.roles]:
        return Value(doubt=f"{listing(per_face)} is given for each face or corner, not for the whole section.")
    in_parts = any("part" in item.roles for item in items) and all(item.roles & {"part", "bars"} for item in items)
    if in_parts and len(items) > 1:
        return _bars(_sum(items), "Added up from the table's parts; check that none is a total or for one face.")
    totals = [item for item in items if _is_called_total(item, entry)]
    notes = [item for item in items if item not in totals]
    if totals and notes:
        return _total_with_notes(totals, notes)
    whole = _sum(items)
    if len(items) == 1 or len(whole) == sum(len(_sum([item])) for item in items):
        typical = any("TYP" in _line(item) for item in items)
        return _bars(whole, "A note is marked typical, so it may stand for more bars." if typical else "")
    if doubles := [item for item in items if _sum([item, item]) == whole]:
        if len(_sum(doubles[:1])) > 1 and (len(items) > 2 or len({item.row for item in items}) > 1):
            return _bars(_sum(doubles[:1]))
        if len({item.row for item in items}) > 1 or len(items) > 3:
            return _bars(_sum(doubles[:1]), f"{listing(doubles[:1])} was taken as the total of the other notes.")
        return Value(doubt=f"Cannot tell whether {listing(doubles[:1])} is a total, or adds to the other notes.")
    return _bars(whole, f"Added up from {len(items)} notes with no total; check that none repeats another.")


def _is_called_total(item: Item, entry: Entry) -> bool:
    rest = _line(item).replace(item.phrase.string, "")
    bracketed = bool(re.fullmatch(r"\([^()]*\)", item.phrase.string)) and "+" not in rest
    named = bool(re.search(r"TOTAL|MAIN|VERT|REINF|STEEL", rest)) and not re.search(r"EXTRA|ADD", rest)
    unlabelled_rows = {other.row for other in entry.of_kind("bars") if "bars" not in other.roles}
    return bracketed or named or ("bars" in item.roles and item.row not in unlabelled_rows)


def _line(item: Item) -> str:
    return capitals(" ".join(text.string for text in item.phrase.texts))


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
    if counts.total() > limits.BARS:
        return Value(doubt=f"{text} was found, which is more than one column can hold.")
    if counts.keys() & _LINK_SIZES:
        doubt = doubt or "The smallest of these may be links, not longitudinal bars."
    if counts.total() % 2:
        doubt = doubt or "An odd number of bars; check that no note was missed."
    return Value(text, doubt)
