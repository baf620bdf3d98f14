import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from tests.problem.samples import CASES, text
from tutor.base import limits
from tutor.problem.read import reader
from tutor.problem.read.keys import asked, constructed_points, loads, members, pulleys, restraints
from tutor.problem.restraint_types import AS_LISTED, CONNECTIONS, SUPPORTS, RestraintType
from tutor.problem.schema import json_schema

SCHEMA = json.loads(json.dumps(json_schema()))
VALIDATOR = Draft7Validator(SCHEMA)
MANUAL = (Path(__file__).parents[2] / "docs" / "format.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)


class EditorLoader(yaml.SafeLoader):
    """Reads as editors do, by YAML 1.2, in which `on` is a word."""


EditorLoader.add_constructor(
    "tag:yaml.org,2002:bool", lambda _, node: {"true": True, "false": False}.get(node.value, node.value)
)


def complaints(source):
    return [error.message for error in VALIDATOR.iter_errors(yaml.load(source, EditorLoader))]


def test_the_schema_is_one():
    Draft7Validator.check_schema(SCHEMA)


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_every_reference_case_fits(path):
    assert complaints(path.read_text(encoding="utf-8")) == []


@pytest.mark.parametrize(
    "changes",
    [
        {"suports": "{}"},
        {"points": None},
        {"points": "{A: [1]}"},
        {"supports": "{A: pinn}"},
        {"members": "[{name: AB, kind: girder}]"},
        {"loads": "[{at: C, froce: 1 down}]"},
    ],
    ids=str,
)
def test_a_wrong_file_does_not(changes):
    assert complaints(text(**changes))


KEYS = {
    "point": constructed_points.KEYS,
    "member": members.KEYS,
    "support": restraints.SUPPORT_KEYS,
    "connection": restraints.CONNECTION_KEYS,
    "cable": pulleys.KEYS,
    "load": loads.KEYS,
    "case": reader.CASE_KEYS,
    "step": asked.PLAN_KEYS,
    "file": reader.KEYS,
}


@pytest.mark.parametrize("part", KEYS)
def test_the_schema_and_the_manual_have_the_readers_keys(part):
    schema = SCHEMA["definitions"].get(part, SCHEMA)
    assert set((schema if "properties" in schema else schema["anyOf"][-1])["properties"]) == set(KEYS[part])
    assert [key for key in KEYS[part] if not re.search(rf"[`{{ \n]{re.escape(key)}[`:]", MANUAL)] == []


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.split("\n")[0])
def test_the_manuals_examples_are_read_and_fit(example):
    assert reader.loads(example).warnings == ()
    assert complaints(example) == []


def test_the_manual_states_each_limit():
    stated = re.findall(r"\d[\d,]*", MANUAL[MANUAL.index("## Limits") :])
    for name, limit in vars(limits).items():
        if name.isupper():
            assert f"{limit:,}" in stated, name


def test_each_type_of_restraint_has_a_row_and_a_place_in_the_manual():
    rows = (*SUPPORTS, *CONNECTIONS, AS_LISTED)
    assert {row.type for row in rows} == set(RestraintType)
    assert [kind for kind in RestraintType if not re.search(rf"(`|type: ){kind}[`,]", MANUAL)] == []
