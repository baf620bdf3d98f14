"""One whole `tutor mark` process: a zip of 200 students' working for 5 problems, with a page for each.

Run it on a quiet machine: python tests/benchmarks/marking.py
The targets are 30 s on two cores, and 500 MB for all its processes together, which is measured on Linux.
The workings are the tutor's own hints, written out. One in three has a wrong number in its first sum.
"""

import argparse
import csv
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from pathlib import Path

from problem_set import EXAMPLES, SET

import tutor
from tutor.practice.hinting.hints import hint_for
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.goals import is_finished
from tutor.practice.judge.work.notebook import Notebook

SECONDS, MEGABYTES = 30, 500
TUTOR = [sys.executable, "-m", "tutor"]


def has_slip(student, number):
    return (student + number) % 3 == 0


def working(folder, student):
    lines = []
    for number in range(1, 6):
        notebook, own = (
            Notebook(Subject(tutor.load(folder / f"out/problems/{1000 + student}/{number}.yaml"))),
            [],
        )
        while not is_finished(notebook):
            own.append(hint_for(notebook).line())
            notebook, _ = judge_line(notebook, own[-1])
        if has_slip(student, number):
            first = next(index for index, line in enumerate(own) if re.match(r"[FM][^=]*:.*\d", line))
            own[first] = own[first].replace("= 0", "+ 7000 = 0")
        lines += [f"problem {number}", *own]
    return "\n".join(lines)


def prepare(folder, students):
    shutil.copy(EXAMPLES / "roof.yaml", folder)
    (folder / "set.yaml").write_text(SET)
    (folder / "class.csv").write_text("id\n" + "".join(f"{1000 + each}\n" for each in range(students)))
    options = ["--roster", "class.csv", "-o", "out", "--format", "none"]
    subprocess.run([*TUTOR, "set", "set.yaml", *options], cwd=folder, check=True)
    with (
        ProcessPoolExecutor(2) as pool,
        zipfile.ZipFile(folder / "in.zip", "w", zipfile.ZIP_DEFLATED) as packed,
    ):
        for student, text in enumerate(pool.map(working, [folder] * students, range(students))):
            packed.writestr(f"student_{1000 + student}_77_hw.txt", text)


def megabytes(process):
    """Resident now, in it and its workers."""
    with suppress(OSError):
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
        children = (each.read_text() for each in Path(f"/proc/{process}/task").glob("*/children"))
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(map(megabytes, " ".join(children).split()))
    return 0


def check(folder, students):
    """A run that marked wrongly would be quick too."""
    with (folder / "grades.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == len(list(folder.glob("grades-feedback/*.html"))) == students
    for student, row in enumerate(rows):
        assert row["status"] == "marked", row
        assert [float(row[str(n)]) < 10 for n in range(1, 6)] == [
            has_slip(student, n) for n in range(1, 6)
        ], row


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--keep", type=Path, help="A folder in which the class is made once, and kept.")
    options = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    with tempfile.TemporaryDirectory() as name:
        folder = options.keep or Path(name)
        folder.mkdir(exist_ok=True)
        if not (folder / "in.zip").exists():
            prepare(folder, options.students)
        command = [*TUTOR, "mark", "out", "in.zip", "--gradebook", "grades.csv", "--force"]
        before, start, peak = os.times(), time.perf_counter(), 0
        with subprocess.Popen(command, cwd=folder) as process:
            while process.poll() is None:
                peak = max(peak, megabytes(process.pid))
                time.sleep(0.1)
        seconds, after = time.perf_counter() - start, os.times()
        assert process.returncode == 0
        cpu = sum(after[2:4]) - sum(before[2:4])
        print(f"{options.students} students x 5 problems: {seconds:.0f} s, {cpu:.0f} s of CPU, {peak:.0f} MB")
        check(folder, options.students)
    if options.students == 200:
        print(f"target {SECONDS} s: {'met' if seconds < SECONDS else 'MISSED'}")
        print(f"target {MEGABYTES} MB: {'met' if peak < MEGABYTES else 'MISSED'}")


if __name__ == "__main__":
    main()
