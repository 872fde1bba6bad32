"""Puts together a value that the table spreads over cells, such as Width and Depth, or No. and Dia."""

import re
from dataclasses import replace

from checker.readers.drawing.entry import Item
from checker.readers.drawing.phrases import Kind, split_lines
from checker.readers.drawing.vocabulary import Role


def with_whole_values(items: list[Item]) -> list[Item]:
    """The items, with bare numbers replaced by the phrases that their labels make of them."""
    numbers = sorted((item for item in items if item.phrase.kind == "number"), key=lambda item: item.phrase.box)

    def having(*roles: Role, without: frozenset[Role] = frozenset()) -> list[Item]:
        return [item for item in numbers if item.roles >= set(roles) and not item.roles & without]

    of_ties = frozenset[Role]({"ties", "pitch"})
    made: list[tuple[Kind, str, tuple[Item, ...]]] = []
    sides = having("width") + having("depth") or having("size")
    level = not any(item.phrase.texts[0].turn for item in sides)
    if len(set(sides)) == len(sides) == 2 and level and (having("width") or _apart(*sides)):
        made.append(("size", f"{sides[0].phrase.string} X {sides[1].phrase.string}", tuple(sides)))
    counts, dias = having("count", without=of_ties | {"dia"}), having("dia", without=of_ties | {"count"})
    counts = [item for item in counts if "bars" in item.roles] or counts
    if len(counts) == len(dias):
        made += [
            ("bars", f"{_bare(count)}-{_bare(dia)}", (count, dia)) for count, dia in zip(counts, dias, strict=True)
        ]
    pitches = [item for item in numbers if _is_pitch(item)]
    tie_dias = [item for item in having("ties", without=frozenset({"count", "length"})) if item not in pitches]
    if len(tie_dias) in (1, len(pitches)):
        pairs = zip(tie_dias * len(pitches), pitches, strict=False)
        made += [("ties", f"T{_bare(dia)}@{_bare(pitch)}", (pitch, dia)) for dia, pitch in pairs]
    made += [("materials", f"COVER {_bare(item)}", (item,)) for item in having("cover")]
    used: list[Item] = []
    wholes = []
    for kind, string, parts in made:
        if [found for found, *_ in split_lines((string,))] == [kind]:
            wholes.append(replace(parts[0], phrase=replace(parts[0].phrase, kind=kind, string=string)))
            used += parts
    return [item for item in items if item not in used] + wholes


def _apart(first: Item, second: Item) -> bool:
    return first.row != second.row or first.phrase.box.y.meets(second.phrase.box.y)


def _is_pitch(item: Item) -> bool:
    if re.search(r"@|C/C", item.phrase.string):
        return True
    wide = float(_bare(item).rstrip('"') or 0) > 40 or '"' in item.phrase.string
    return wide and bool(item.roles & {"pitch", "ties"}) and "length" not in item.roles


def _bare(item: Item) -> str:
    found = re.search(r'\d+(?:\.\d+)?"?', item.phrase.string)
    return found[0] if found else ""
