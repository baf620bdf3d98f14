import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.course.classroom import SAMPLES, given_in
from tutor.base.errors import ProblemError
from tutor.course.inputs.rubric import Rubric, Worth
from tutor.course.inputs.set_file import read_set
from tutor.course.rosters.roster import read_roster
from tutor.course.variants.dealing import deal

BOMB = "a0: &a0 [x, x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


def varying(text):
    return f"problems: [{{file: triangle.yaml, vary: {text}}}]"


def values(choices):
    return [choices[index] for index in range(len(choices))]


def test_format_1_always_opens():
    opened = read_set(SAMPLES / "format-1.yaml")
    triangle, overhang, pratt, machine, unvaried = opened.problems
    assert opened.title == "Homework #6"
    assert values(triangle.choices["P"]) == [f"{n / 2:g}" for n in range(4, 25)]
    assert values(triangle.choices["h"]) == ["3", "4", "6000 mm"]
    assert values(overhang.choices["Q"]) == ["0.5 kip", "0.75 kip", "1 kip"]
    assert (pratt.kind, pratt.panels, pratt.find, pratt.units) == ("pratt", 4, 3, "SI")
    assert (machine.kind, unvaried.choices) == ("machine", {})


def test_format_1_deals_as_it_did():
    """Recorded, not derived: an upgrade in mid-term must not change the sheets that are out."""
    texts = deal(read_set(SAMPLES / "format-1.yaml").problems[0], 7, ["s1", "s2", "ann"], False).texts
    assert [tuple(given_in(text).values()) for text in texts] == [(8.5, 3), (6.5, 6000), (6.5, 4)]


@pytest.mark.parametrize(
    ("vary", "expected"),
    [
        ("{from: 0.1, to: 0.35, step: 0.1}", ["0.1 lb", "0.2 lb", "0.3 lb"]),
        ("{FROM: 1 kN, To: 2}", ["1 kN", "2 kN"]),
        ("{from: 1, to: 1.5, step: 1/3}", ["1 lb", "4/3 lb"]),
        ("[1000, 1000.0, 1 kip, 2 kN, 5e-1]", ["1000 lb", "2 kN", "5e-1 lb"]),
    ],
)
def test_a_bare_number_keeps_the_unit_of_the_value_that_it_replaces(room, vary, expected):
    path = room.write("set.yaml", f"problems: [{{file: overhang, vary: {{P: {vary}}}}}]")
    assert values(read_set(path).problems[0].choices["P"]) == expected


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_as_windows_saves_it(room, encoding):
    text = "Title: Übung\r\nPROBLEMS:\r\n- File: .\\triangle.yaml\r\n  Vary: {h: (3, 4)}\r\n"
    (room.folder / "set.yaml").write_bytes(text.encode(encoding))
    opened = read_set(room.folder / "set.yaml")
    assert (opened.title, opened.problems[0].choices) == ("Übung", {"h": ("3", "4")})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (varying("{P: [9^9^9^9]}"), "power .* over the limit"),
        (varying("{P: {from: 1, to: 9^9^9^9}}"), "power .* over the limit"),
        (varying("""{P: ["__import__('os')"]}"""), "unknown function '__import__'"),
        (varying("""{P: {from: "__import__('os')", to: 2}}"""), "unknown function '__import__'"),
        ("problems: [{generate: {kind: k, panels: 9^9^9^9}}]", "whole number from 1 to 1000"),
        (BOMB + "problems: *a12", "aliases written out"),
        ("problems: !!python/object/apply:os.getcwd []", "tags are not read"),
        (varying("{P: {from: 1, to: 1e20}}"), "limit of 1000000"),
        (varying(f"{{P: {list(range(201))}}}"), "limit of 200"),
        (f"problems: {['triangle'] * 51}", "limit of 50"),
        (f"title: {'x' * 201}\nproblems: [triangle]", "limit of 200"),
        (varying("{P: {from: 1, to: 2, step: 0}}"), "above zero"),
        (varying("{P: {from: 5, to: 2}}"), "range is empty"),
        (varying("{P: {from: 500 N, to: 2 kN}}"), "different units"),
        (varying("{P: 2-12}"), "looks like a range .*from: 2, to: 12"),
        (varying("{P: [2 kN to 12.5 kN]}"), "looks like a range .*from: 2, to: 12.5"),
        (varying("{P: 2..12}"), "looks like a range .*from: 2, to: 12"),
        (varying("{P: [1,500, 2]}"), "ambiguous"),
        (varying("{P: []}"), "no values"),
        (varying("{p: [1]}"), "no given value 'p' .*did you mean 'P'"),
        ("problems: [overhung]", "did you mean 'overhang'"),
        ("problems: [{generate: prat}]", "did you mean 'pratt'"),
        ("problems: [{file: triangle, generate: k}]", "both"),
        ("problems: []", "no problems"),
        ("format: 2\nproblems: [triangle]", "format '2'.*upgrade"),
        ("points: {A: [0, 0]}", "a problem file, not a set file"),
        ("", "empty"),
    ],
    ids=lambda each: each[-30:],
)
def test_refusals_name_the_place_and_the_cause(room, text, message):
    with pytest.raises(ProblemError, match=rf"set.yaml:\d+:\d+: .*{message}"):
        read_set(room.write("set.yaml", text))


def test_all_mistakes_are_reported_at_once(room):
    with pytest.raises(ProblemError) as caught:
        read_set(room.write("set.yaml", "problems:\n- nowhere\n- generate: x\n- {file: triangle, vari: 1}"))
    assert {mistake.where.line for mistake in caught.value.mistakes} == {2, 3, 4}


@pytest.mark.parametrize(("title", "notes"), [("HW #6", 1), ("'HW #6'", 0), ("HW  # due Friday", 0)])
def test_a_title_that_a_comment_cuts_short_is_noted(room, title, notes):
    assert len(read_set(room.write("set.yaml", f"title: {title}\nproblems: [triangle]")).notes) == notes


def fuzz(*pieces):
    seeded = settings(derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
    return lambda test: seeded(given(text=st.lists(st.sampled_from(pieces), max_size=12).map("".join))(test))


@fuzz(*"[]{},:-^/() 0P", "2.5", "from: 1, ", "to: 3", "step: ", "kN", "deg", "pi", "*a", "&a ", "~", "1e30")
def test_any_range_gives_values_or_a_clean_error(room, text):
    for form in ("{P: %s}", "{P: [%s]}", "{P: {from: 1, to: %s}}"):
        try:
            assert read_set(room.write("set.yaml", varying(form % text))).problems
        except ProblemError as error:
            assert error.mistakes[0].where.line


@fuzz(*',;\t"\n\n 1é=\0', "id", "name", "Last name", "s2", "Points Possible", "sep=")
def test_any_roster_gives_students_or_a_clean_error(room, text):
    for start in ("", "id,name\n"):
        try:
            ids = [each.id for each in read_roster(room.write("class.csv", start + text)).students]
            assert ids and all(ids) and len(set(ids)) == len(ids)
        except ProblemError as error:
            assert "class.csv" in str(error)


def test_points_and_a_rubric_for_the_set_and_for_one_problem(room):
    text = (
        "rubric: {bodies: 0, follow-through: 50%}\n"
        "problems: [triangle, {generate: frame, points: 2.5, rubric: {no working: 0}}]"
    )
    assert read_set(room.write("set.yaml", text)).worths == (
        Worth(10, Rubric(0, 40, 40, 50, 75)),
        Worth(2.5, Rubric(0, 40, 40, 50, 0)),
    )


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("points: -1", "from 0 to 1000"),
        ("points: nan", "from 0 to 1000"),
        ("rubric: {bodies: 0, equations: 0, answers: 0}", "points for nothing"),
        ("rubric: {follow_through: 0.5}", "write 50"),
        ("rubric: {answer: 1}", "did you mean 'answers'"),
    ],
)
def test_mistakes_in_what_a_problem_is_worth(room, keys, message):
    with pytest.raises(ProblemError, match=f"set.yaml:2:.*{message}"):
        read_set(room.list_problems(f"{{file: triangle, {keys}}}"))
