"""How long problems with friction take, in multiples of importing sympy, rich and typer.

    python tests/benchmarks/friction.py [RUNS]

Each bundled problem should take under three times that, and ten rough contacts under six.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

PROBLEMS = Path(__file__).parents[2] / "problems" / "friction"


def pile(count):
    """Plates in a pile, every other one tied to a wall and the rest pulled by one force each."""
    levels = range(count)
    points = [f"C{i}: [0, {i}]" for i in range(count + 1)] + [f"E{i}: [0, {i}.5]" for i in levels]
    points += (f"W{i}: [-4, {i}.5]" for i in levels[1::2])
    members = [
        f"{{name: plate{i}, points: [C{i}, E{i}, C{i + 1}], weight: {20 + i}, turns: false}}" for i in levels
    ]
    members += (f"{{name: tie{i}, points: [E{i}, W{i}], kind: cable}}" for i in levels[1::2])
    rough = "type: contact, normal: up, mu: 0.3"
    supports = [f"C0: {{{rough}}}", *(f"W{i}: pin" for i in levels[1::2])]
    lists = {
        "points": f"{{{', '.join(points)}}}",
        "members": f"[{', '.join(members)}]",
        "supports": f"{{{', '.join(supports)}}}",
        "connections": f"{{{', '.join(f'C{i}: {{{rough}, on: plate{i}}}' for i in levels[1:])}}}",
        "loads": f"[{', '.join(f'{{at: E{i}, force: P right}}' for i in levels[::2])}]",
    }
    return "unknowns: [P]\nfind: [P.max]\n" + "".join(f"{key}: {value}\n" for key, value in lists.items())


def row_of_wedges(count):
    """Blocks side by side on a floor, all of which must slip at once."""
    blocks = range(count // 2)
    points = [f"F{i}: [{2 * i}, 0], S{i}: [{2 * i + 1}, 1]" for i in blocks]
    members = [
        f"{{name: block{i}, points: [{f'S{i - 1}' if i else 'H'}, F{i}, S{i}], "
        f"weight: {50 + i}, turns: false}}"
        for i in blocks
    ]
    joints = [f"S{i}: {{type: contact, on: block{i + 1}, normal: {5 + i} deg, mu: 0.2}}" for i in blocks[:-1]]
    floors = [f"F{i}: {{type: contact, normal: up, mu: 0.3}}" for i in blocks]
    return (
        f"unknowns: [P]\nfind: [P.max]\npoints: {{H: [-1, 1], {', '.join(points)}}}\n"
        f"members: [{', '.join(members)}]\n"
        f"supports: {{{', '.join(floors)}, S{blocks[-1]}: {{type: contact, normal: 120 deg, mu: 0.1}}}}\n"
        f"connections: {{{', '.join(joints)}}}\nloads: [{{at: H, force: P right}}]\n"
    )


def seconds(arguments, runs):
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=False)
        times.append(time.perf_counter() - start)
        if done.returncode not in (0, 3):
            raise SystemExit(f"{arguments[-1]}: {done.stderr}")
    return median(times)


def main(runs):
    floor = seconds(["-c", "import sympy, rich, typer"], runs)
    print(f"{'the imports':28} {floor:5.2f} s")
    with tempfile.TemporaryDirectory() as folder:
        cases = [(path, 3) for path in sorted(PROBLEMS.glob("*.yaml"))]
        for write in (pile, row_of_wedges):
            (path := Path(folder, f"ten-in-a-{write.__name__.partition('_')[0]}.yaml")).write_text(write(10))
            cases.append((path, 6))
        for path, target in cases:
            took = seconds(["-m", "tutor", "solve", str(path)], runs)
            print(
                f"{path.stem:28} {took:5.2f} s {took / floor:5.1f} x  "
                f"{'met' if took < target * floor else 'MISSED'}"
            )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 5)
