"""Scores the judge on a file of labelled lines.

    python tests/benchmarks/labelled_lines.py LINES.yaml [--problems FOLDER] [--all]

The file is a list. Each entry has a `problem`, the `lines` that a student wrote, and what the last of them
should get: a `verdict`, and if wanted a `mistake`, an `about` and `unsupported`. A list gives the choices.

    - {problem: overhang, lines: [body joint A, 'Fy: -2000 - 3/5 AD = 0'], verdict: wrong, about: AD}

The problem is `PROBLEM.yaml` beside the file or in FOLDER; failing that, the bundled one of that name. A slip
is named if it gets the labelled `mistake` and `about`; with no `mistake` labelled, any but `other` will do.
The misses are listed, and with --all every line. The exit status is 1 if a wrong line was accepted.
"""

import argparse
import sys
from functools import cache
from pathlib import Path

import yaml

from tutor.practice.judge.truth.subject import Subject, case_of
from tutor.practice.marking.workings import mark_text
from tutor.problem.bundled import locate
from tutor.problem.read.reader import load


@cache
def subject_in(folder, name):
    beside = folder / f"{name}.yaml"
    return Subject(case_of(load(beside if beside.is_file() else locate(name)), None))


def choices(label):
    return label if isinstance(label, list) else [label]


class Judged:
    def __init__(self, case, folder):
        self.case = case
        self.lines = mark_text(subject_in(folder, case["problem"]), "\n".join(map(str, case["lines"]))).lines
        self.verdict = verdict = self.lines[-1].verdict
        slip = verdict.slips[0] if verdict.slips else None
        self.got = {
            "verdict": verdict.verdict,
            "mistake": slip and slip.mistake,
            "about": slip and slip.about,
            "unsupported": verdict.is_unsupported,
        }
        self.is_slip = choices(case["verdict"]) == ["wrong"]
        self.holds = all(got in choices(case[key]) for key, got in self.got.items() if key in case)
        self.is_named = self.holds and ("mistake" in case or self.got["mistake"] != "other")

    def __str__(self):
        wanted = " ".join(str(self.case[key]) for key in self.got if key in self.case)
        got = " ".join(str(value) for value in list(self.got.values())[:3] if value)
        got += " unsupported" if self.got["unsupported"] else ""
        earlier = [
            f"{ln.text} is {ln.verdict.verdict}" for ln in self.lines[:-1] if ln.verdict.verdict != "ok"
        ]
        before = f"\n    (before it, {'; '.join(earlier)})" if earlier else ""
        text = self.case["lines"][-1]
        said = f"labelled {wanted}; got {got}: {self.verdict.message}"
        return f"{self.case['problem']}: {text}\n    {said}{before}"


def share(count, of):
    return f"{count} of {len(of)}" + (f" ({count / len(of):.1%})" if of else "")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--problems", type=Path)
    parser.add_argument("--all", action="store_true")
    options = parser.parse_args()
    cases = yaml.safe_load(options.file.read_text(encoding="utf-8"))
    judged = [Judged(case, options.problems or options.file.parent) for case in cases]
    for each in judged:
        if options.all or not (each.is_named if each.is_slip else each.holds):
            print(each)
    slips = [each for each in judged if each.is_slip]
    right = [each for each in judged if {"ok", "carried"} & set(choices(each.case["verdict"]))]
    passed = sum(each.verdict.is_credited for each in slips)
    print(f"\nlines that hold as labelled: {share(sum(each.holds for each in judged), judged)}")
    print(f"right lines accepted: {share(sum(each.verdict.is_credited for each in right), right)}")
    print(f"slips named: {share(sum(each.is_named for each in slips), slips)}")
    print(f"wrong lines accepted: {share(passed, slips)}")
    return bool(passed)


if __name__ == "__main__":
    sys.exit(main())
