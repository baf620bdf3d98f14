"""A page with friction that asks for what is inside a member."""

import tutor
from tests.inside.test_members import solved, words

# About A, N_B = (700 × 2.25 + 120 × 1.5)/4 = 438.75. Below J, M = 820 × 1 − 438.75 × 4/3 − 40 × 0.5 = 215.
LADDER = """
points: {A: [0, 0], J: [1, 4/3], D: [2.25, 3], B: [3, 4]}
members: [{name: ladder, points: [A, J, D, B], weight: 120}]
supports: {A: {type: contact, normal: up, mu: MU}, B: {type: contact, normal: left}}
"""
PAINTER = "loads: [{at: D, force: 700 down}]\n"
PUSHED = "unknowns: [P]\nloads: [{at: D, force: 700 down}, {at: A, force: P right}]\n"


def ladder(mu, rest):
    return solved(LADDER.replace("MU", mu) + rest)


def test_the_cut_follows_the_limit_and_is_checked():
    page = words(ladder("0.3", PUSHED + "find: [P.min, J.moment]"))
    order = ["Find the bending moment at J then", "P_min = 192.8", "spread along it, at 24", "of a cut at J"]
    places = [page.index(each) for each in (*order, "M_J = +215", "The other side of the cut")]
    assert places == sorted(places)


def test_each_limit_has_its_cut_and_the_signs_are_given_once():
    page = words(ladder("0.3", PUSHED + "find: [P.min, P.max, J.moment]"))
    assert "Find the bending moment at J then" in page
    assert (page.count("M_J = +215"), page.count("Signs inside a member")) == (2, 1)


def test_the_cut_at_a_least_coefficient():
    page = words(ladder("mu", PAINTER + "unknowns: {mu: [0, 1]}\nfind: [mu.min, J.moment]"))
    assert page.index("μ_min = 0.535") < page.index("M_J = +215")


def test_a_member_is_cut_only_if_it_holds():
    # It needs μ = 438.75/820 = 0.535.
    assert "M_J = +215" in words(ladder("0.6", PAINTER + "find: [J.moment]"))
    slipping = ladder("0.5", PAINTER + "find: [J.moment]")
    page = words(slipping)
    assert "M_J" not in page and "The check needs" not in page
    assert "has not been used" in page and "It does not hold" in page
    assert tutor.to_json(slipping)["answers"].keys() == {"J.moment"}
