import dataclasses

import yaml

from checker.readers import read_submission
from checker.submission.document import to_document, written
from checker.submission.model import Bars, Section, Steel
from tests.readers.support import labels, loads, text, values

EVERYTHING = """
project: {name: "7.10", seismic_zone: IV, storeys: [Ground, "NO"]}
codes: [is456-2000]
columns:
  - id: C1
    storey: Ground
    section: 9"x15"
    bars: 4-20 + 2-12
    concrete: M30
    steel: Fe500D
    ties: T8@150
    splice: {type: lap, percent: 50}
    joint: {column_above: none, beams: [{along: y, top: 4-20, bottom: 600, concrete: M25, steel: Fe415}]}
    loads:
      - {name: 1.5(DL+EQX), Pu: [900, 880], Mux: [40, 40], Muy: 10.25, Tu: -1}
      - {name: Envelope, seismic: true, Pu: 0, Mux: [4, -3], envelope: true}
    service_loads: [{name: S, Pu: 600}]
    load_cases: [{name: W, type: wind, Vux: 5}]
  - id: L1
    storey: "NO"
    section: {outline: [[0, 0], [600, 0], [0, 600]]}
    bars: [{x: 60, y: 60.5, dia: 20}]
"""


def test_a_document_reads_back_to_the_same_values_and_loads():
    first = read_submission(text("s.yaml", EVERYTHING))
    again = read_submission(text("s.yaml", yaml.safe_dump(to_document(first))))
    assert (values(again), again.project.values, again.codes) == (values(first), first.project.values, first.codes)
    assert loads(again) == loads(first)
    assert list(map(dataclasses.astuple, labels(again))) == list(map(dataclasses.astuple, labels(first)))


def test_values_are_written_as_a_user_would():
    assert written("section", Section("circle", 450, 450)) == "dia 450"
    assert written("bars", Bars(((4, 25.0), (8, 20.0)))) == "4-25 + 8-20"
    assert [written("steel", Steel(500, "D")), written("concrete", 30.0)] == ["Fe500D", "M30"]
    assert [written("cover", 40.0), written("braced.x", False), written("ties.legs.x", 4)] == ["40 mm", "no", "4"]
