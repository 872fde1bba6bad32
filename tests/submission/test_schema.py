import jsonschema
import pytest
import yaml

from checker.errors import InputError
from checker.readers import read_submission
from checker.submission import schema
from checker.submission.keys import COLUMN_KEYS, PROJECT_KEYS
from tests.submission.test_document import EVERYTHING

VALIDATOR = jsonschema.Draft202012Validator(schema.submission_schema())
SOUND = {"text": "A", "texts": ["A"], "flag": True, "section": "300x450", "bars": "8-16", "beams": [{"along": "x"}]}


def verdicts(document):
    try:
        read = bool(read_submission(document))
    except InputError:
        read = False
    return VALIDATOR.is_valid(document), read


def test_the_published_schema_is_current():
    jsonschema.Draft202012Validator.check_schema(schema.submission_schema())
    assert schema.PUBLISHED.read_text(encoding="utf-8") == schema.schema_text(), (
        "run python -m checker.submission.schema"
    )


def test_the_schema_and_the_reader_agree_on_every_key():
    for key in (*PROJECT_KEYS, *COLUMN_KEYS[1:]):
        sound = [SOUND[key.kind]] if key.kind in SOUND else list(key.choices) or [key.low, key.high]
        unsound = [{"a": 1}] + ([] if key.kind in ("text", "texts") else ["word"])
        if key.kind not in SOUND and not key.choices:
            unsound += [key.low - 1, key.high + 1]
        for value in (*sound, None, *unsound):
            nested = value
            for word in reversed(key.name.split(".")):
                nested = {word: nested}
            for part in (nested, {key.name: value}):
                project, column = (part, {}) if key in PROJECT_KEYS else ({}, part)
                document = {"project": project, "columns": [{"id": "C1", **column}]}
                assert verdicts(document) == (value not in unsound,) * 2, document


@pytest.mark.parametrize(
    ("column", "sound"),
    [
        ("braced: false, effective_length: 3.2 m, beta: {top: 0.5}, ties: {legs: 4}", True),
        ("confinement: none, splice: none, helix: T8@50", True),
        ("splice: coupler, loads: [{Pu: [1, 2]}]", True),
        ("colour: grey", False),
        ("ties: none", False),
        ("layout: 4", False),
        ("layout: {along_b: 2.5}", False),
        ("loads: [{name: L}]", False),
        ("loads: [{Vux: [1, 2]}]", False),
        ("loads: [{Pu: 1, type: dead}]", False),
        ("load_cases: [{Pu: 1}]", False),
        ("bars: [{x: 0, y: 0}]", False),
        ("section: {outline: [[0, 0], [100, 100]]}", False),
        ("joint: {beams: [{width: 300}]}", False),
    ],
)
def test_they_agree_on_shapes(column, sound):
    assert verdicts(yaml.safe_load(f"columns: [{{id: C1, {column}}}]")) == (sound, sound)


@pytest.mark.parametrize(
    ("document", "sound"),
    [
        (EVERYTHING, True),
        ("{columns: [{id: C1}], mapping: {columns: [{id: C1, members: [1, 2], turn: 90}]}}", True),
        ("{columns: [{id: C1}], mapping: {columns: [{turn: 45}]}}", False),
        ("{columns: []}", False),
        ("{columns: [{}]}", False),
        ("{format: 2, columns: [{id: C1}]}", False),
        ("{defaults: {id: C1}, columns: [{id: C2}]}", False),
    ],
)
def test_they_agree_on_whole_documents(document, sound):
    assert verdicts(yaml.safe_load(document)) == (sound, sound)
