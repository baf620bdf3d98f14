"""Every bundled problem is well set, and comes out as its author worked it."""

import re
from functools import cache
from pathlib import Path

import pytest
import yaml

import tutor
from tutor.problem.bundled import DIFFICULTIES, TOPICS, bundled

ENTRIES = {entry.name: entry for entry in bundled()}
# Those under as-typed try spellings, and are not in the library.
REFERENCE_CASES = sorted(
    path for path in (Path(__file__).parent / "cases").glob("*/*.yaml") if path.parent.name != "as-typed"
)
each_problem = pytest.mark.parametrize("name", ENTRIES)

INDETERMINATE = {"propped-overhang", "overrigid", "two-hinged-portal", "ladder-two-rough-ends"}
# These have no answers to expect; a comment in each file says why.
FAILURES = {
    "improper-concurrent": "moves",
    "improper-count-is-right": "moves",
    "lifts-off": "wrong way",
    "canopy-in-a-gale": "wrong way",
    "dead-centre": "dead centre",
    "block-slides": "beyond limits",
    "how-high-a-roof": "no root",
}


def text_of(name):
    return ENTRIES[name].path.read_text(encoding="utf-8")


def keys_of(text):
    return yaml.load(text, Loader=yaml.BaseLoader)


@cache
def solved(name):
    return tutor.solve(tutor.load(ENTRIES[name].path))


def test_the_library_is_large_and_its_names_are_unique():
    assert len(bundled()) == len(ENTRIES) >= 50
    assert INDETERMINATE | set(FAILURES) <= set(ENTRIES)


@pytest.mark.parametrize("topic", [topic for topic in TOPICS if topic != "studies"])
def test_each_topic_has_a_way_in_and_something_harder(topic):
    difficulties = {entry.difficulty for entry in ENTRIES.values() if entry.topic == topic}
    assert "easy" in difficulties
    assert len(difficulties) > 1


@each_problem
def test_it_fits_the_list(name):
    entry, keys = ENTRIES[name], keys_of(text_of(name))
    assert re.fullmatch(r"[a-z][a-z0-9-]{0,23}", name)
    assert (entry.title, entry.topic, entry.difficulty) == (keys["title"], keys["topic"], keys["difficulty"])
    assert 0 < len(entry.title) <= 42
    assert entry.topic == entry.path.parent.name
    assert entry.topic in TOPICS
    assert entry.difficulty in DIFFICULTIES


@each_problem
def test_its_statement_follows_the_given_values(name):
    keys = keys_of(text_of(name))
    statement = keys["statement"]
    assert re.search(r"[Ff]ind|\?|name the", statement)
    for letter, value in keys.get("given", {}).items():
        is_spelled_out = re.search(rf"(?<![\d.]){re.escape(value)}\b", statement)
        assert f"{{{letter}}}" in statement or not is_spelled_out
    assert "{" not in solved(name).problem.statement


@each_problem
def test_it_says_where_its_answers_come_from(name):
    text = text_of(name)
    keys = keys_of(text)
    if name in FAILURES:
        assert "expect" not in keys
        assert "# No answers to expect: " in text
        return
    assert list(keys)[-1] in ("expect", "cases")
    is_reference = name in {path.stem for path in REFERENCE_CASES}
    assert is_reference or re.search(r"^ *#.*\w", text, re.MULTILINE)


@pytest.mark.parametrize("path", REFERENCE_CASES, ids=lambda path: path.stem)
def test_a_reference_case_keeps_its_source_and_answers(path):
    ours, reference = keys_of(text_of(path.stem)), keys_of(path.read_text(encoding="utf-8"))
    assert ours.get("source") == reference.get("source")
    assert ours.get("expect") == reference.get("expect")


@each_problem
def test_it_comes_out_as_intended(name):
    solution, keys = solved(name), keys_of(text_of(name))
    assert not solution.warnings
    if name in FAILURES:
        assert solution.exit_status == 3
        assert solution.failure.kind == FAILURES[name]
        return
    assert solution.status == ("indeterminate" if name in INDETERMINATE else "solved")
    for case, each in solution.cases.items() or [(None, solution)]:
        expected = (keys["cases"][case] if case else keys)["expect"]
        assert len(each.comparisons) == len(expected) > 0
        assert [comparison.answer.name for comparison in each.comparisons if not comparison.is_met] == []


@each_problem
def test_its_page_fits_eighty_columns(name):
    lines = tutor.to_text(solved(name), figures=False).splitlines()
    assert lines[0] == ENTRIES[name].title
    assert [line for line in lines if len(line) > 80] == []


def test_both_places_of_the_trolley_are_found():
    roots = [float(root["x"].value.number) for root in solved("trolley-on-a-boom").finding.roots]
    assert roots == pytest.approx([1.44 - 0.24 * 17**0.5, 1.44 + 0.24 * 17**0.5])


@pytest.mark.parametrize(
    ("name", "values", "answer", "expected"),
    [
        ("canopy-in-a-gale", {"w": "100"}, "BD", 125),  # (400 - 300)(1.5)/1.2
        ("dead-centre", {"theta": "90"}, "P", 500),  # 30,000/60
        ("how-high-a-roof", {"P": "6"}, "h", 3),  # a 3-4-5 rafter
    ],
)
def test_one_that_fails_can_be_mended_by_a_given_value(name, values, answer, expected):
    solution = tutor.solve(tutor.load(ENTRIES[name].path, values=values))
    assert solution.status == "solved"
    assert float(solution.answers[answer].value.number) == pytest.approx(expected)


FEATURES = [
    *("distances:", "line:", "intersection:", "tangent_from:", ".mag", ".angle", "require:", "C.mag = 0"),
    *("count: 2", "cases:", "continues", "find: [zero]", "symmetric: true", "shape: arc", "plan:", "deck:"),
    *("kind: cable", "kind: counter", "kind: spring", "kind: cylinder", "pulleys:", "symbols:", "intensity:"),
    *("type: slot", "type: slider", "type: contact", "type: teeth", "type: universal", "fixed", "up: z"),
]


@pytest.mark.parametrize("feature", FEATURES)
def test_each_feature_of_the_format_has_an_example(feature):
    structures = (text_of(name).partition("\npoints:") for name in ENTRIES)
    # The statement's words do not count.
    assert any(feature in re.sub(r"(?m)^  .*", "", head) + rest for head, _, rest in structures)
