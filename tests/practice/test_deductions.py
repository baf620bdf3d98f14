"""The engine's elimination, taking a student's rows in their order."""

from decimal import Decimal

from tutor.base.linear import CONSTANT, Elimination


def row(**coefficients):
    columns = {"x": 0, "y": 1, "one": CONSTANT}
    return {columns[name]: Decimal(value) for name, value in coefficients.items()}


def test_of_two_rows_that_disagree_the_first_stands():
    start = Elimination([row(x=1, y=1, one=-5)])
    more = start.followed_by([row(y=2, one=-4), row(y=1, one=-9)])
    assert more.reduced(row(x=1)) == row(one=3)
    assert (start.rank, more.rank, more.is_consistent) == (1, 2, False)


def test_the_dust_of_floating_point_is_no_new_equation():
    rows = [row(x=0.1 + 0.2, y=1), row(x=0.3, y=1)]
    assert Elimination(()).followed_by(rows, Decimal("1e-10")).rank == 1
    assert Elimination(()).followed_by(rows).rank == 2
