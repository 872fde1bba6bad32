"""An omitted force is zero, so nothing that holds a force may be passed over."""

import pytest

from checker.readers import read_submission
from tests.readers.support import fault, loads, noticed, picked, text

SCHEDULE = text("s.csv", "Mark,Size\nC1,400x400\n")


@pytest.mark.parametrize("header", ["Mx", "M3 (kNm)", "Mux top", "Moment about x", "BM", "Vy"])
def test_a_schedule_with_a_load_refuses_a_force_that_it_does_not_know(header):
    assert "write one of Pu" in fault(text("s.csv", f"Mark,Size,Pu,{header}\nC1,400x400,900,500\n"))


@pytest.mark.parametrize("header", ["Footing", "Method", "Type of formwork"])
def test_other_unknown_headers_only_get_a_notice(header):
    assert noticed(read_submission(text("s.csv", f"Mark,Size,Pu,{header}\nC1,400x400,900,A\n")), "not understood")


@pytest.mark.parametrize("cells", [("-", "500"), ("500 kNm", "3 kNm")])
def test_a_force_table_refuses_one_whatever_its_cells_hold(cells):
    table = text("f.csv", "id,name,Pu,Mx\n" + "".join(f"C1,L,900,{cell}\n" for cell in cells))
    assert "write one of Pu" in fault(SCHEDULE, forces=[table])


def test_a_title_in_other_units_is_refused_until_the_headers_carry_them():
    title = "All forces in tonnes and t-m\n"
    assert 'speaks of "tonnes"' in fault(SCHEDULE, forces=[text("f.csv", f"{title}id,Pu\nC1,300\n")])
    assert 'speaks of "tonnes"' in fault(text("s.csv", f"{title}Mark,Size,Pu\nC1,400x400,300\n"))
    read = read_submission(SCHEDULE, forces=[text("f.csv", f"{title}id,Pu (tonf)\nC1,100\n")])
    assert loads(read)[0][1] == [980.665, 980.665]


def test_a_moment_still_to_come_leaves_the_load_unknown():
    read = read_submission(text("s.csv", "Mark,Size,Pu,Mux\nC1,400x400,900,TBD\nC2,400x400,900,\n"))
    assert (loads(read, 0), len(loads(read, 1))) == ([], 1)
    assert picked(read, "analysis.all_loads") == [(False,), (None,)]


def test_load_cases_with_no_type_are_pointed_out():
    assert noticed(
        read_submission(SCHEDULE, forces=[text("f.csv", "id,name,Pu\nC1,DL,9\nC1,LL,5\n")]), "DL, LL were each"
    )


def test_face_bars_larger_than_the_corner_bars_are_refused():
    assert "larger than the corner" in fault(text("s.csv", "Mark,Size,Corner bars,Face bars\nC1,400x400,4T16,4T25\n"))
