"""The problems that come with the tutor. Listing them must be quick, so this imports no mathematics."""

from __future__ import annotations

from pathlib import Path

from tutor.base.errors import refuse, suggestion
from tutor.base.frozen import frozen

_PACKAGE = Path(__file__).resolve().parent.parent
# In a wheel they are inside the package; in a checkout, beside it.
FOLDER = _PACKAGE / "problems" if (_PACKAGE / "problems").is_dir() else _PACKAGE.parent / "problems"

TOPICS = (
    *("joints", "sections", "determinacy", "frames", "machines", "beams", "friction"),
    *("space", "questions", "studies"),
)
DIFFICULTIES = ("easy", "medium", "hard")


@frozen
class Entry:
    name: str
    title: str
    topic: str
    difficulty: str
    path: Path


def bundled() -> list[Entry]:
    """By topic, and from easy to hard."""
    entries = []
    for path in FOLDER.rglob("*.yaml"):
        # Our own files have these on plain lines of their own, which spares a YAML parse of each.
        pairs = (line.partition(": ") for line in path.read_text(encoding="utf-8").splitlines())
        keys = {key: value.strip().strip('"') for key, _, value in pairs}
        entries.append(
            Entry(path.stem, keys.get("title", ""), keys.get("topic", ""), keys.get("difficulty", ""), path)
        )

    def place(word: str, order: tuple[str, ...]) -> int:
        return order.index(word) if word in order else len(order)

    return sorted(entries, key=lambda e: (place(e.topic, TOPICS), place(e.difficulty, DIFFICULTIES), e.name))


def locate(name: str | Path, beside: Path | None = None) -> Path:
    """A file, relative to the folder `beside` if one is given; else the bundled problem of that name."""
    path = beside / name if beside else Path(name)
    try:
        if path.exists() and not path.is_dir():
            return path
        if (longer := path.with_name(f"{path.name}.yaml")).is_file():
            return longer
    except (OSError, ValueError):  # no file can have such a name
        pass
    paths = {each.stem: each for each in FOLDER.rglob("*.yaml")}
    stem = str(name).removesuffix(".yaml").lower()
    if stem in paths:
        return paths[stem]
    fix = suggestion(stem, paths)
    raise refuse(
        f"there is no file or bundled problem '{name}'",
        fix=fix if fix.startswith("did") else "'tutor list' shows the bundled ones",
    )
