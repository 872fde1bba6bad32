"""From the files that were given to one submission."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from checker.errors import Place
from checker.readers.columns import expand_columns
from checker.readers.document import read_document
from checker.readers.layers import Layer, overlaid
from checker.readers.reading import Reading
from checker.readers.settings import notice_unused, read_settings
from checker.readers.sources import Upload
from checker.readers.tree import mapping_tree, read_tree
from checker.submission import loads
from checker.submission.keys import LOAD_LISTS, Key
from checker.submission.model import Entries, Submission


def read_submission(
    source: Path | Upload | Mapping[str, Any],
    *,
    forces: Sequence[Path | Upload] = (),
    mapping: Path | Upload | None = None,
    settings: Sequence[str] = (),
    extra_column_keys: Sequence[Key] = (),
    extra_project_keys: Sequence[Key] = (),
) -> Submission:
    """Raises InputError with every fault found."""
    reading = Reading(extra_column_keys, extra_project_keys)
    given = read_settings(settings, reading)
    with reading.carrying_on():
        root = (
            mapping_tree(source, "submission")
            if isinstance(source, Mapping)
            else read_tree(reading.open(source), reading)
        )
        draft = read_document(root, reading).draft
        draft.project = overlaid(given.project, draft.project)
        draft.defaults = overlaid(given.defaults, draft.defaults)
        columns = expand_columns(draft, reading)
        if not columns and not reading.faults:
            reading.fault(Place(root.place.file), "there are no columns; list them under columns")
    reading.stop_on_faults()
    notice_unused(given, draft.project, columns, reading)
    listed = [
        (i, load) for i, column in enumerate(columns) for name in LOAD_LISTS for load in column.values.get(name, ())
    ]
    return Submission(
        _entries(draft.project),
        [_entries(column) for column in columns],
        loads.listed(listed),
        draft.codes,
        tuple(reading.notices),
        tuple(reading.inputs),
    )


def _entries(layer: Layer) -> Entries:
    for name in LOAD_LISTS:
        layer.remove(name)
    return Entries(layer.values, layer.places, layer.assumed)
