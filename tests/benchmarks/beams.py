"""Beams against sympy's `Beam`: python tests/benchmarks/beams.py

The tutor reads, solves, verifies and prints the whole working with its figures; `Beam` finds the reactions
and the bare functions. Each run is a fresh process, and they take turns. The work is timed within it, after
the imports, and the process as a whole too. Both in CPU seconds.
"""

import argparse
import compileall
import json
import math
import resource
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

MOST_GROWTH = 12  # from 10 loads to 100


def loads_of(count):
    """In turn: three forces, a couple and a uniform load. The beam is 2 * count + 2 long."""
    for index in range(count):
        kind = ("force", "uniform", "force", "couple", "force")[index % 5]
        yield kind, 2 * index + 1, 3 + index * 7 % 11


def by_the_tutor(count):
    import tutor.api
    import tutor.figures.backends.braille
    import tutor.figures.diagrams.piece_figure
    import tutor.figures.problem_figure
    import tutor.render.inside.cut_sections
    import tutor.render.inside.inside_tables
    import tutor.render.page
    import tutor.render.writers.terminal
    import tutor.solving.inside.inside_work
    from tutor.figures.diagrams import on_frame  # noqa: F401

    forms = {
        "force": "{{at: {0}, force: {1} down}}",
        "couple": "{{at: {0}, couple: {1} cw}}",
        "uniform": "{{from: {0}, to: {2}, intensity: {1} down}}",
    }
    loads = ", ".join(forms[kind].format(at, size, at + 2) for kind, at, size in loads_of(count))
    length = 2 * count + 2
    start = time.process_time()
    problem = tutor.loads(
        f"units: m, kN\nbeam: {length}\nsupports: {{0: pin, {length}: roller}}\nloads: [{loads}]"
    )
    solution = tutor.solve(problem)
    solved = time.process_time() - start
    tutor.to_text(solution)
    work = time.process_time() - start
    moment = solution.inside.profiles[0].curves["moment"][-1].start.value.number
    return {"work": work, "solved": solved, "moment": moment}


def by_sympy(count):
    import sympy
    from sympy.physics.continuum_mechanics.beam import Beam

    length, start = 2 * count + 2, time.process_time()
    beam, reactions = Beam(length, *sympy.symbols("E I")), sympy.symbols("R1 R2")
    for reaction, at in zip(reactions, (0, length), strict=True):
        beam.apply_load(reaction, at, -1)
    for kind, at, size in loads_of(count):
        if kind == "uniform":
            beam.apply_load(size, at, 0, end=at + 2)
        else:
            beam.apply_load(*((size, at, -1) if kind == "force" else (-size, at, -2)))
    beam.solve_for_reaction_loads(*reactions)
    beam.shear_force()
    moment = beam.bending_moment()
    work = time.process_time() - start
    return {"work": work, "solved": work, "moment": float(moment.subs(beam.variable, 2 * count - 1))}


def measured(who, count):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [sys.executable, __file__, "--one", who, str(count)], capture_output=True, check=True
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return json.loads(done.stdout) | {"process": sum(after[:2]) - sum(before[:2])}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--one", nargs=2, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.one:
        print(json.dumps({"tutor": by_the_tutor, "sympy": by_sympy}[options.one[0]](int(options.one[1]))))
        return 0
    compileall.compile_dir(Path(__file__).parents[2] / "tutor", quiet=1)
    runs = {job: [] for job in (("tutor", 10), ("sympy", 10), ("tutor", 100))}
    for _ in range(options.runs):
        for job, results in runs.items():
            results.append(measured(*job))
    figures = {
        job: {key: median(each[key] for each in results) for key in results[0]}
        for job, results in runs.items()
    }
    for (who, count), each in figures.items():
        print(
            f"{who}, {count} loads: work {each['work']:.2f} s (solving {each['solved']:.2f}),"
            f" process {each['process']:.2f} s"
        )
    small, peer, large = figures.values()
    assert math.isclose(small["moment"], peer["moment"]), "the two disagree"
    targets = {
        "10 loads, the work against Beam's": (small["work"] / peer["work"], 1),
        "10 loads, the process against Beam's": (small["process"] / peer["process"], 1),
        "100 loads, the work against that of 10": (large["work"] / small["work"], MOST_GROWTH),
    }
    for name, (ratio, most) in targets.items():
        print(f"{name}: {ratio:.2f} times, at most {most}: {'met' if ratio <= most else 'MISSED'}")
    return int(any(ratio > most for ratio, most in targets.values()))


if __name__ == "__main__":
    sys.exit(main())
