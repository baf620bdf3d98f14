"""`tutor generate`."""

from __future__ import annotations

from typing import Annotated

import typer


def generate(
    kind: Annotated[
        str,
        typer.Argument(
            help="pratt, howe, warren, fink, k, baltimore, cantilever, simple, arch, frame, machine or beam."
        ),
    ],
    panels: Annotated[int | None, typer.Option(metavar="N", help="How many panels a truss has.")] = None,
    find: Annotated[int | None, typer.Option(metavar="N", help="How many things to ask for.")] = None,
    units: Annotated[str | None, typer.Option(metavar="SYSTEM", help="SI or US.")] = None,
    seed: Annotated[
        int | None, typer.Option(metavar="N", help="The same seed gives the same problem.")
    ] = None,
) -> None:
    """Print a fresh problem file."""
    import secrets
    import sys

    from tutor.course.generate import generate as problem_text

    seed = secrets.randbelow(1_000_000) if seed is None else seed
    text = problem_text(kind, seed=seed, panels=panels, find=find, units=units)
    options = {"panels": panels, "find": find, "units": units, "seed": seed}
    command = " ".join(f"--{name} {value}" for name, value in options.items() if value is not None)
    # A problem file is UTF-8, whatever the terminal's encoding.
    sys.stdout.buffer.write(f"# tutor generate {kind.lower()} {command}\n{text}".encode())
