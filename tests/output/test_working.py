"""Columns share the layout of their working. Each must still read exactly as if it had been set out alone."""

import random

import pytest

from checker.output.notebook import Notebook
from tests.output.reports import columns, example


class Alone:
    """A column's working straight from the engine, with its numbers in place and no blanks."""

    def __init__(self, detail):
        self.detail = detail

    def worked(self, rule_id, set_out):
        return set_out(self.detail.working(rule_id)), ()


def assorted():
    chance = random.Random(7)

    def pair(size):
        return [chance.randint(-size, size), chance.randint(-size, size)]

    def change():
        load = {"name": "E", "seismic": True, "Pu": chance.randint(-900, 4500), "Mux": pair(200), "Muy": pair(60)}
        return {
            "section": chance.choice(["300x600", "400x600"]),
            "length": chance.choice([3000, 5200]),
            "braced": chance.random() < 0.5,
            "exposure": chance.choice(["mild", "severe", None]),
            "loads": [load | {"Vuy": chance.randint(0, 300), "Tu": chance.choice([0, 40])}],
        }

    return columns(*[change() for _ in range(30)], zone="IV", height=12000)


@pytest.mark.parametrize("make", [assorted, lambda: example("building-faulty.yaml")], ids=["assorted", "building"])
def test_a_shared_layout_gives_each_column_its_own_working(make):
    notebook, compared = Notebook(), 0
    for column in make().columns:
        for check in column.checks:
            assert notebook.working(column.detail, check, set()) == notebook.working(Alone(column.detail), check, set())
            if check.rule.id == "is456.strength":
                assert notebook.moments(column.detail, check) == notebook.moments(Alone(column.detail), check) != ""
                compared += 1
    assert compared >= 9


def test_columns_that_take_the_same_branches_are_set_out_once():
    results, calls = columns("ties: {pitch: 150}", "ties: {pitch: 175}"), []

    def set_out(working):
        calls.append(working)
        return working.routes[0].require.substituted

    figures = [column.detail.worked("is456.tie-pitch", set_out)[1] for column in results.columns]
    assert len(calls) == 1
    assert figures == [["150", "400", "20"], ["175", "400", "20"]]
