"""The `tutor` command. Each command's module imports the mathematics only when it runs."""

from __future__ import annotations

import atexit
import errno
import gc
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from tutor import __version__
from tutor.base.errors import ProblemError

# The command's name, its module, and its function there.
COMMANDS = (
    ("solve", "solve", "solve"),
    ("check", "inspect", "check"),
    ("body", "inspect", "body"),
    ("draw", "draw", "draw"),
    ("walk", "walk", "walk"),
    ("practice", "practice", "practice"),
    ("progress", "practice", "progress"),
    ("mark", "teaching.mark", "mark"),
    ("explain", "explain", "explain"),
    ("set", "teaching.problem_set", "problem_set"),
    ("generate", "teaching.generate", "generate"),
    ("sweep", "studies", "sweep"),
    ("influence", "studies", "influence"),
    ("size", "studies", "size"),
    ("list", "files", "list_problems"),
    ("new", "files", "new"),
    ("schema", "files", "schema"),
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"statics-tutor {__version__}")
        raise typer.Exit


def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Worked solutions for trusses, frames and machines. Try: tutor solve overhang"""


def build_app(only: str | None = None) -> typer.Typer:
    """All commands; or just the one that is about to run, which starts sooner."""
    app = typer.Typer(
        callback=_about,
        add_completion=False,
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for name, module, function in [command for command in COMMANDS if command[0] == only] or COMMANDS:
        app.command(name)(getattr(import_module(f"tutor.cli.{module}"), function))
    return app


def main() -> None:
    # Importing sympy makes many objects and no garbage; looking for some would cost a fifth of a short run.
    gc.set_threshold(500_000, 20, 100)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        try:
            build_app(sys.argv[1] if len(sys.argv) > 1 else None)()
        finally:
            sys.stdout.flush()
    except ProblemError as error:
        _fail(str(error))
    except (BrokenPipeError, SystemExit) as error:
        # Typer turns a closed pipe into status 1, which here would mean that an `expect` is not met.
        if not isinstance(error, BrokenPipeError) and not isinstance(error.__context__, BrokenPipeError):
            raise
        _leave_closed_pipe()
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        if sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename:
            _leave_closed_pipe()  # which is how Windows reports one
        _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except Exception as error:
        if os.environ.get("TUTOR_DEBUG"):
            raise
        _fail(
            f"the tutor met a fault of its own ({type(error).__name__}: {error}); TUTOR_DEBUG=1 shows where",
            70,
        )


def _leave_closed_pipe() -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(141)


def _fail(message: str, status: int = 2) -> None:
    print("".join(c if c.isprintable() or c == "\n" else " " for c in message), file=sys.stderr)
    sys.exit(status)
