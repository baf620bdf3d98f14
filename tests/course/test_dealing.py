import pytest

import tutor
from tests.course.classroom import VARIED, given_in
from tutor.base.errors import ProblemError
from tutor.course.dice import shuffled_place
from tutor.course.inputs.set_file import read_set

WIDE = "{file: triangle.yaml, vary: {P: {from: 1, to: 900}, h: [3, 4, 0]}}"
IDS = [f"s{number:03}" for number in range(1, 64)]


def varying(text):
    return f"{{file: triangle.yaml, vary: {{{text}}}}}"


@pytest.mark.parametrize("count", [1, 2, 63, 100])
def test_a_shuffle_keeps_every_card(count):
    assert sorted(shuffled_place(place, count, "key") for place in range(count)) == list(range(count))


@pytest.mark.parametrize("problem", [VARIED, WIDE, "{generate: warren}", "{generate: frame}"])
def test_a_late_enrolment_or_a_drop_changes_nobody_else(room, problem):
    before, after = ["s1", "s3", "ann", "7301554", "s9"], ["abe", "7301554", "s2", "s3", "ann", "s1"]
    first, second = (dict(zip(ids, room.deal(problem, ids).texts, strict=True)) for ids in (before, after))
    assert all(first[id] == second[id] for id in before[:-1])
    assert room.deal(problem, before, seed=2).texts != tuple(first.values())


def test_another_problem_in_the_set_changes_no_variant(room):
    room.run("--format", "none")
    alone = room.files()["problems/s1/1.yaml"]
    room.list_problems("{generate: machine}", VARIED, VARIED)
    room.run("--format", "none", "--force")
    assert room.files()["problems/s1/2.yaml"] == alone != room.files()["problems/s1/3.yaml"]


@pytest.mark.parametrize(("ids", "in_turn"), [(IDS, False), (["x" * n for n in range(1, 64)], True)])
def test_variants_are_distinct_while_the_ranges_allow(room, ids, in_turn):
    dealt = room.deal(VARIED, ids, in_turn=in_turn)
    every = {(load / 2, height) for load in range(4, 25) for height in (3, 4, 6)}
    assert {tuple(given_in(text).values()) for text in dealt.texts} == every
    assert not dealt.notes


def test_ranges_too_narrow_are_shared_evenly_and_noted(room):
    dealt = room.deal(varying("h: [3, 4]"), IDS[:4])
    assert sorted(given_in(text)["h"] for text in dealt.texts) == [3, 3, 4, 4]
    assert "4 of 4 students share" in str(dealt.notes[0]) and "widen" in str(dealt.notes[0])


@pytest.mark.parametrize("problem", [varying("h: [0, 3, 4]"), WIDE])
def test_a_flat_truss_is_drawn_again(room, problem):
    dealt = room.deal(problem, IDS[:20])
    assert {given_in(text)["h"] for text in dealt.texts} == {3, 4}
    assert "h = 0, it is unstable" in str(dealt.notes[0])


@pytest.mark.parametrize(
    ("sections", "vary", "name", "sound"),
    [
        ({"supports": "{A: pin, C: contact}"}, "P: [-6, 6]", "P", 6),
        ({"points": "{A: [0, 0], B: [8, h], C: [8, 0]}"}, "h: [0, 3]", "h", 3),
        ({"cases": "{low: {given: {P: 1}}, high: {given: {P: 2}}}"}, "h: [0, 3]", "h", 3),
        ({"points": "{A: [0, 0], B: [4, h], C: [8, 0]}"}, "h: [0.001, 3]", "h", 3),
    ],
    ids=["lifts off", "no length", "cases", "all but flat"],
)
def test_other_unsound_variants_are_drawn_again(room, sections, vary, name, sound):
    room.edit_triangle(**sections)
    assert {given_in(text)[name] for text in room.deal(varying(vary), IDS[:2]).texts} == {sound}


def test_a_machine_at_dead_centre_is_drawn_again(room):
    dealt = room.deal("{file: dead-centre, vary: {theta: [0, 30, 180]}}", IDS[:3])
    assert {given_in(text)["theta"] for text in dealt.texts} == {30}


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (varying("h: [0]"), "with h = 0, it is unstable"),
        (varying("h: [0], P: {from: 1, to: 400}"), "draws .*it is unstable"),
        ("{file: overrigid, vary: {P: [1, 2]}}", "it is indeterminate"),
        (varying("P: [3 m]"), "is a length, where a force is needed"),
    ],
)
def test_ranges_that_allow_no_variant(room, problem, cause):
    with pytest.raises(ProblemError, match=f"set.yaml:2:.*these ranges give no variant.*{cause}"):
        room.deal(problem, ["s1"])


@pytest.mark.parametrize("problem", [VARIED, "triangle"])
def test_a_variant_file_holds_no_answer(room, problem):
    text = room.deal(problem, ["s1"]).texts[0]
    assert "expect" not in text and "secret" not in text


@pytest.mark.parametrize(
    ("key", "words", "stays"),
    [
        ("statement", "A load of 6 kN acts at B.", False),
        ("statement", "Take P = 6.", False),
        ("statement", "Each support takes 3000 N.", False),
        ("statement", "A span of 8 m carries {P}.", True),
        ("title", "Under 6 kN", False),
        ("title", "Problem 6", True),
    ],
)
def test_words_that_other_values_would_make_untrue_are_left_out(room, key, words, stays):
    room.edit_triangle(**{key: f"'{words}'"})
    variant = tutor.loads(room.deal(varying("P: [9]"), ["s1"]).texts[0])
    assert " ".join(getattr(variant, key).split()) == words.replace("{P}", "9 kN") * stays
    assert len(read_set(room.folder / "set.yaml").notes) == (not stays)
