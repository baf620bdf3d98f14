"""Whole processes side by side on the same Pratt trusses, against the speed targets.

Needs the benchmark extra. Run it on a quiet machine: python tests/benchmarks/speed.py
"""

import argparse
import compileall
import json
import math
import os
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from trusses import Pratt

import tutor
from tutor.problem.bundled import bundled

BIN = Path(sys.executable).parent
TUTOR = str(BIN / "tutor")
IMPORTS = [sys.executable, "-c", "import sympy, rich.console, typer"]
GIVE_UP = 30  # seconds


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def run_once(command):
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output)
        (timer := threading.Timer(GIVE_UP, process.kill)).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        timer.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        if seconds < GIVE_UP and process.returncode not in (0, 3):
            sys.exit(f"{' '.join(command)} failed")
        output.seek(0)
        return Run(seconds if seconds < GIVE_UP else math.inf, usage.ru_maxrss / 1024, output.read())


def side_by_side(commands, repeats):
    """Each command's median. They take turns, so that a slow spell falls on all alike."""
    runs = {name: [] for name in commands}
    for _ in range(repeats + 1):
        for name, command in commands.items():
            if not runs[name] or runs[name][0].seconds < GIVE_UP:
                runs[name].append(run_once(command))
    # The first run only fills the caches.
    return {
        name: Run(median(run.seconds for run in each[1:] or each), each[-1].megabytes, each[-1].output)
        for name, each in runs.items()
    }


def against_peers(truss, folder, ours, repeats):
    problem, model, data = truss.write(folder)
    script = [sys.executable, str(Path(__file__).with_name("peers.py"))]
    peers = {name: [*script, name, data] for name in ("anastruct", "sympy")}
    peers["engmech"] = [str(BIN / "engmech"), "solve", model]
    ours = {name: [TUTOR, "solve", problem, *options] for name, options in ours.items()}
    runs = side_by_side(ours | peers, repeats)
    chord = truss.mid_span[-1]
    for name, run in runs.items():
        shown = f"over {GIVE_UP}" if run.seconds == math.inf else f"{run.seconds:.2f}"
        print(f"  {len(truss.members)} members, {name}: {shown} s")
        if run.output.startswith("{"):
            assert math.isclose(json.loads(run.output)["answers"][chord]["value"], truss.mid_chord_force)
        elif name in ("anastruct", "sympy") and run.seconds < GIVE_UP:
            force = dict(line.split() for line in run.output.splitlines())[chord]
            assert math.isclose(abs(float(force)), truss.mid_chord_force, rel_tol=1e-2)
    return runs, min(runs[name].seconds for name in peers)


def report(work, measured, limit, unit="s"):
    verdict = "met" if measured < limit else "MISSED"
    print(f"{work:52} {measured:7.2f} {unit:2}  target {limit:7.2f}  {verdict}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5)
    repeats, as_json = parser.parse_args().repeats, ["--format", "json"]
    compileall.compile_dir(Path(tutor.__file__).parent, quiet=1)  # as pip has done for the peers
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        runs, fastest = against_peers(Pratt(6), folder, {"working": []}, 3 * repeats)
        print(f"  21 members, against the fastest peer: {runs['working'].seconds / fastest:.2f} times")
        working = [TUTOR, "solve", Pratt(6).write(folder)[0]]
        runs = side_by_side({"working": working, "imports": IMPORTS}, 3 * repeats)
        report(
            "21 members, full working, against the imports",
            runs["working"].seconds / runs["imports"].seconds,
            1.25,
            "×",
        )
        against_peers(Pratt(100), folder, {"json": as_json}, repeats)
        long = Pratt(250)
        find = ["--find", ",".join(long.mid_span)]
        runs, fastest = against_peers(long, folder, {"json": as_json, "find": find}, repeats)
        assert "a section through" in runs["find"].output
        report("997 members, JSON with every step", runs["json"].seconds, fastest / 3)
        report("997 members, three of them by a section", runs["find"].seconds, fastest / 2)
        sizes = {n: [TUTOR, "solve", Pratt(n).write(folder)[0], *as_json] for n in (100, 1000)}
        runs = side_by_side(sizes, repeats)
        report("3,997 members against 397", runs[1000].seconds / runs[100].seconds, 12, "×")
        report("3,997 members, memory", runs[1000].megabytes, 150, "MB")
        equal = run_once([TUTOR, "solve", Pratt(1000, has_equal_loads=True).write(folder)[0], *as_json])
        report("3,997 members with equal loads, memory", equal.megabytes, 150, "MB")

    starts = {"imports": IMPORTS, "tutor --help": [TUTOR, "--help"], "tutor list": [TUTOR, "list"]}
    runs = side_by_side(starts, 3 * repeats)
    importing = runs.pop("imports").seconds
    print(f"  importing sympy, rich and typer: {importing:.2f} s")
    for name, run in runs.items():
        report(name, run.seconds, importing / 2)
    problems = {entry.name: [TUTOR, "solve", entry.name] for entry in bundled()}
    problems |= {f"{name} --symbolic": [*command, "--symbolic"] for name, command in problems.items()}
    # The lesser of two runs, so that a slow spell does not pass for a slow problem.
    first = {name: min(run_once(command).seconds for _ in range(2)) for name, command in problems.items()}
    slowest = {name: problems[name] for name in sorted(first, key=first.get)[-5:]}
    runs = side_by_side({"imports": IMPORTS} | slowest, repeats)
    importing = runs.pop("imports").seconds
    for name, run in runs.items():
        report(f"bundled: {name}", run.seconds, 3 * importing)


if __name__ == "__main__":
    main()
