"""One whole `tutor set` process: 200 students, 5 problems, with PDFs. The target is 45 s on two cores.

Run it on a quiet machine: python tests/benchmarks/problem_set.py
The ranges are wide, so that hardly any solution can be used for two students. CPU time includes the workers.
"""

import argparse
import csv
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pypdf

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
TARGET = 45  # seconds, for 200 students

# Two trusses by sections, one by joints, a frame and a machine.
SET = """
title: Homework 6
problems:
  - file: roof.yaml
    vary: {P: {from: 2, to: 22, step: 0.25}, h: [3, 4, 6]}
  - generate: {kind: pratt, panels: 6, find: 3}
  - file: overhang
    vary: {P: {from: 1000, to: 3000, step: 100}, Q: {from: 500, to: 1500, step: 100}}
  - generate: frame
  - generate: machine
"""


def check(folder, students):
    """A run that left work out would be quick too."""
    with (folder / "key.csv").open(encoding="utf-8") as file:
        assert len({(row["student"], row["problem"]) for row in csv.DictReader(file)}) == 5 * students
    for name in ("sheets", "solutions"):
        assert len(list((folder / name).glob("*.pdf"))) == students
        merged = pypdf.PdfReader(folder / f"{name}.pdf")
        assert len(merged.outline) == students
        print(
            f"{name}.pdf: {len(merged.pages)} pages, {(folder / f'{name}.pdf').stat().st_size / 1e6:.0f} MB"
        )
    print(f"{len({path.read_bytes() for path in folder.glob('problems/*/*.yaml')})} distinct variants")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    students = parser.parse_args().students
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copy(EXAMPLES / "roof.yaml", folder)
        (folder / "set.yaml").write_text(SET)
        (folder / "class.csv").write_text("id\n" + "".join(f"s{n:04}\n" for n in range(students)))
        command = [sys.executable, "-m", "tutor", "set", "set.yaml", "--roster", "class.csv", "-o", "out"]
        start = time.perf_counter()
        subprocess.run(command, cwd=folder, check=True)
        seconds, times = time.perf_counter() - start, os.times()
        check(folder / "out", students)
    print(f"{students} students x 5 problems: {seconds:.0f} s", end="")
    print(f", {times.children_user + times.children_system:.0f} s of CPU")
    if students == 200:
        print(f"target {TARGET} s: {'met' if seconds < TARGET else 'MISSED'}")


if __name__ == "__main__":
    main()
