"""How long a reply takes in `tutor practice`. The target is under 0.1 s on a textbook problem.

    python tests/benchmarks/practice_reply.py [--window 80x24 | 120x40 | plain] [NAME...]

Each bundled problem is worked to its end in a fresh process, so nothing is warm from another problem. The
student starts at a free body of their own choice, and with a force that the tutor's route does not use, so
that hints have to be planned afresh. They draw every free body, climb every hint, and get each diagram, sum
and value wrong once before getting it right. A reply is timed from the line to the window's laid-out lines,
with the figure fitted to its pane (if plain, at 80 columns in the reply), and with the work saved to disk.
Start-up, which solves the problem, is timed apart.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict

TARGET = 0.1  # seconds


def work(name, window):
    """Each reply's kind, its wall time and its CPU time."""
    start = time.perf_counter(), time.process_time()
    from tutor.base.numeric import precise
    from tutor.cli.interactive.dialogue_screen import Screen
    from tutor.cli.interactive.pauses import collect_in_small_steps
    from tutor.cli.interactive.reply_lines import exchange_of
    from tutor.practice.dialogue.session import Session
    from tutor.practice.drawing.asking import DrawingRule
    from tutor.practice.hinting.model_lines import result_math, typed
    from tutor.practice.history.attempts import Exercise, Record
    from tutor.practice.history.data_folder import DataFolder
    from tutor.problem.bundled import locate
    from tutor.render.document import Work
    from tutor.render.writers.terminal import as_text

    record, screen = Record(Exercise(name, locate(name).read_text(encoding="utf-8"))), Screen(ascii=False)
    session = Session(record, DataFolder(), window == "plain", DrawingRule.ALWAYS)

    def lay_out(line, reply):
        if window == "plain" or session.is_over:
            return as_text(reply)
        columns, rows = map(int, window.split("x"))
        screen.add(exchange_of(line, reply))
        screen.show(session.overview())
        return screen.lines(columns, rows - 2)

    collect_in_small_steps()
    lay_out(None, session.opening())
    times = [("start-up", time.perf_counter() - start[0], time.process_time() - start[1])]

    def say(kind, line):
        wall, cpu = time.perf_counter(), time.process_time()
        reply = session.reply(line)
        lay_out(line, reply)
        times.append(
            ("the ending" if session.is_over else kind, time.perf_counter() - wall, time.process_time() - cpu)
        )
        return reply

    say("a free body", f"body joint {list(session.subject.problem.points)[-1]}")
    say("a free body", "show")
    solved = {unknown.index for unknown in session.subject.solution.values}
    for variable in session.subject.names.variables if session.subject.solution.status == "solved" else ():
        if variable.unknown.index not in solved and session.subject.truth(variable, 0):
            say("a value", typed(precise(result_math)(session.notebook, variable)))
            break
    while not session.is_over:
        while not isinstance(block := say("a hint", "hint").sections[0].blocks[0], Work):
            pass
        line = block.rows[0].math.text
        if line.startswith("forces"):
            say("a diagram", line.rpartition(",")[0] + ", 7.7 up" if "," in line else "7.7 up")
            say("a diagram", line)
            continue
        if ":" in line:
            say("a wrong sum", line.replace(" = 0", " = 7"))
        elif " = " in line:
            say("a value", f"{line.partition(' = ')[0]} = 7.7")
        say("a free body" if line.startswith("body") else "a right sum" if ":" in line else "a value", line)
    return times


def main(names, window):
    from tutor.problem.bundled import bundled

    rows = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        for name in names or [entry.name for entry in bundled()]:
            command = [sys.executable, __file__, "--one", "--window", window, name]
            done = subprocess.run(
                command, env=os.environ | {"TUTOR_DATA": folder}, stdout=subprocess.PIPE, check=True
            )
            for kind, wall, cpu in json.loads(done.stdout):
                rows[kind].append((wall, cpu, name))
    rows["every reply"] = [row for kind, each in rows.items() if kind != "start-up" for row in each]
    print(f"{'count':>19}", *(f"{clock + ' ms: median':>17}  99 %  most" for clock in (" wall", "CPU")))
    for kind, each in rows.items():
        figures = ""
        for column, width in ((0, 18), (1, 18)):
            times = sorted(1000 * row[column] for row in each)
            figures += (
                f"{times[len(times) // 2]:{width}.0f}{times[len(times) * 99 // 100]:6.0f}{times[-1]:6.0f}"
            )
        print(f"{kind:13}{len(each):6}{figures}  {max(each, key=lambda row: row[1])[2]}")
    for column, clock in enumerate(("wall", "CPU")):
        slow = [row[2] for row in rows["every reply"] if row[column] >= TARGET]
        print(
            f"{len(slow)} replies took {TARGET} s or more of {clock} time: {', '.join(dict.fromkeys(slow))}"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("names", nargs="*")
    parser.add_argument("--window", default="80x24")
    parser.add_argument("--one", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.one:
        print(json.dumps(work(options.names[0], options.window)))
    else:
        main(options.names, options.window)
