"""The wheel, installed away from the checkout at the lowest and at the newest versions that it allows.

It needs only Python and pip, so it runs on Windows and macOS too: python .ci/smoke.py [lowest] [newest]
"""

import json
import os
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

# Each command, and something that it must print.
COMMANDS = [
    ("--help", "solve"),
    ("solve --help", "--answers"),
    ("solve overhang", "2500 lb C"),
    ("solve where-it-rests --symbolic --format json", '"solved"'),
    ("solve overhang -o out.html", "Wrote"),
    ("draw overhang -o out.png", ""),
    ("practice overhang", "AD"),
    ("set set.yaml -o sheets --variants 2", ""),
]
TYPED = "body joint A\nFy: −4/5 AD − 2000 = 0\nquit\n"


def pins(which: str) -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [each.replace(">=", "==") for each in project["dependencies"]] if which == "lowest" else []


def run(command: list[str | Path], folder: Path, **variables: str) -> str:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    done = subprocess.run(command, cwd=folder, env=environment, input=TYPED.encode(), capture_output=True)
    output = (done.stdout + done.stderr).decode(errors="replace")
    if done.returncode or "EncodingWarning" in output:
        sys.exit(f"{' '.join(map(str, command))} ended with status {done.returncode}:\n{output}")
    return output


def try_out(which: str, wheel: Path, folder: Path) -> None:
    venv.create(folder / "env")
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip: list[str | Path] = [
        sys.executable,
        "-m",
        "pip",
        "--disable-pip-version-check",
        "--python",
        folder / "env",
    ]
    run([*pip, "install", "-q", "--no-compile", wheel, *pins(which)], folder)
    work = folder / "Übung 1"
    work.mkdir()
    (work / "set.yaml").write_text("title: Sheet\nproblems: [{generate: {kind: pratt}}]\n", encoding="utf-8")
    # As on Windows, where a pipe has a code page and a file has no default encoding to rely on.
    variables = {"TUTOR_DATA": str(work), "PYTHONIOENCODING": "cp1252", "PYTHONWARNDEFAULTENCODING": "1"}
    for command, wanted in COMMANDS:
        if wanted not in run([scripts / "tutor", *command.split()], work, **variables):
            sys.exit(f"at the {which} versions, 'tutor {command}' does not print {wanted!r}")
    if not list((work / "sheets").rglob("*.pdf")):
        sys.exit(f"at the {which} versions, the set has no PDF")
    installed = json.loads(run([*pip, "list", "--format", "json"], folder))
    print(f"{which}:", ", ".join(f"{each['name']} {each['version']}" for each in installed))


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        top = Path(name)
        run([sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", top, ROOT], top)
        for which in sys.argv[1:] or ("lowest", "newest"):
            try_out(which, next(top.glob("*.whl")), top / which)


if __name__ == "__main__":
    main()
