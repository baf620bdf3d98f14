"""The reference cases: their answers, their classification, and the length of their routes."""

from pathlib import Path

import pytest
import yaml

import tutor
from tests.engine.audit import audit_json

CASES = Path(__file__).parent.parent / "cases"
STANDARDS = yaml.safe_load((CASES / "standards.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("path", sorted(CASES.glob("*/*.yaml")), ids=lambda path: path.stem)
def test_a_case_holds(path):
    standard, solution = STANDARDS.get(path.stem, {}), tutor.solve(tutor.load(path))
    data = audit_json(solution)
    assert data["status"] == standard.get("status", "solved")
    assert all(data.get("expect", {}).values())
    assert data.get("expect") or data["status"] == "no_equilibrium"
    usual = {"redundants": 0, "mechanisms": 0}
    usual["constraint"] = "partial" if standard.get("mechanisms") else "complete"
    for key in data["classification"].keys() & (usual | standard).keys():
        assert data["classification"][key] == (usual | standard)[key], key
    equations = [each for step in data["steps"] if not step["check"] for each in step["equations"]]
    found = [name for each in equations for name in each["solves"]]
    assert len(equations) <= standard.get("par", len(found))
    assert max((len(each["solves"]) for each in equations), default=0) <= standard.get("simultaneous", 1)
