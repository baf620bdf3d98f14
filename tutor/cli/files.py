"""`tutor list`, `tutor new` and `tutor schema`."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from tutor.base.errors import refuse, suggestion
from tutor.cli.friction_starters import Starter, starter_text

STARTER = """\
# Solve this with: tutor solve FILE
title: My truss
units: {length: m, force: kN}     # of bare numbers and of answers; 250 mm or 2 kips may stand anywhere

points:                           # [x, y], with y up
  A: [0, 0]
  B: [4, 3]
  C: [8, 0]                       # or {from: A, length: 8, direction: 0 deg}

members: [AB, BC, AC]             # named by their points; ABC is one rigid member through three

supports:
  A: pin
  C: roller                       # on a slope: {type: roller, normal: 120 deg}

loads:
  - {at: B, force: 12 down}       # or force: [3, -4]; or force: 12, direction: -60 deg

# find: [AB, C.y]                 # just these; left out, everything
# expect: {AB: 10 C, C.y: 6}      # the back of the book, compared afterwards
"""

BEAM_STARTER = """\
# Solve this with: tutor solve FILE
title: My beam
units: {length: m, force: kN}

beam: 8                           # its length; or {length: 8, hinges: [3], points: {J: 5}, weight: 0.5 kN/m}
supports: {0: pin, 6: roller}     # by the distance from its left end; or fixed

loads:
  - {at: 2, force: 20 down}
  - {from: 2, to: 8, intensity: 4 down}       # or intensity: [0, 4], direction: down
# - {at: 5, couple: 10 cw}
# - {intensity: 3*s^2, distance: s, direction: down}

# The places are lettered A, B, C from the left.
# find: [B.shear, B.moment]       # just these; left out, the reactions and the diagrams
# method: areas
"""


def list_problems(
    topic: Annotated[str | None, typer.Argument(help="Just the problems of this topic.")] = None,
) -> None:
    """Show the bundled problems."""
    from tutor.problem.bundled import bundled

    entries = bundled()
    topics = list(dict.fromkeys(entry.topic for entry in entries))
    if topic is not None and topic.lower() not in topics:
        raise refuse(f"there is no topic '{topic}'", fix=suggestion(topic, topics))
    width = max(len(entry.name) for entry in entries)
    for each in topics if topic is None else [topic.lower()]:
        print(each.capitalize())
        for entry in entries:
            if entry.topic == each:
                print(f"  {entry.name:{width}}  {entry.difficulty:6}  {entry.title}")
        print()
    print("Work one with: tutor solve NAME")


def new(
    file: Annotated[Path, typer.Argument(help="The file to write.")] = Path("problem.yaml"),
    beam: Annotated[bool, typer.Option("--beam", help="Start from a beam, and not from a truss.")] = False,
    friction: Annotated[Starter | None, typer.Option(help="Start from a problem with friction.")] = None,
) -> None:
    """Write a commented starter file, never over an existing one."""
    if beam and friction:
        raise refuse("--beam and --friction ask for different files", fix="give one of them")
    path = file if file.suffix or not file.name else file.with_suffix(".yaml")
    try:
        with path.open("x", encoding="utf-8") as stream:
            stream.write(starter_text(friction) if friction else BEAM_STARTER if beam else STARTER)
    except FileExistsError:
        raise refuse(f"{path} is there already", fix="choose another name") from None
    print(f"Wrote {path}. Edit it, then run: tutor solve {path}")


def schema() -> None:
    """Print a JSON Schema of the problem file, for editors."""
    from tutor.problem.schema import json_schema

    print(json.dumps(json_schema(), indent=2))
