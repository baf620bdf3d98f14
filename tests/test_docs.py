"""The manual's examples run, and its links lead somewhere."""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tutor.cli.main import COMMANDS

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks_of(page):
    return re.findall(r"(?ms)^```(\w*)\n(.*?)^```", text_of(page))


def commands_in(block):
    lines = block.replace("\\\n", " ").splitlines()
    return [line for line in lines if line.startswith("tutor ")]


def pages_with(has_example):
    chosen = [page for page in PAGES if any(has_example(*block) for block in blocks_of(page))]
    return pytest.mark.parametrize("page", chosen, ids=lambda page: page.name)


@pages_with(lambda kind, block: kind == "sh" and commands_in(block))
def test_its_commands_run(page, tmp_path):
    """In order, in one folder. A block that opens with `# NAME.ext` is saved under that name.

    A block of CSV is what a file in the folder then holds.
    """
    shutil.copytree(ROOT / "docs" / "examples", tmp_path, dirs_exist_ok=True)
    environment = os.environ | {"HOME": str(tmp_path), "XDG_DATA_HOME": str(tmp_path / "data")}
    for kind, block in blocks_of(page):
        if name := re.match(r"# ([\w-]+\.\w+)\n", block):
            (tmp_path / name[1]).write_text(block, encoding="utf-8")
        if kind == "csv":
            assert block in [text_of(path) for path in tmp_path.glob("*.csv")]
        for line in commands_in(block) if kind == "sh" else ():
            done = subprocess.run(
                f"{shlex.quote(sys.executable)} -m {line}",
                shell=True,
                cwd=tmp_path,
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
            )
            status = re.search(r"# exit (\d+)", line)
            assert done.returncode == (int(status[1]) if status else 0), (line, done.stderr)


@pages_with(lambda kind, block: block.startswith(">>> "))
def test_its_python_gives_what_it_shows(page):
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_its_links_lead_somewhere(page):
    prose = re.sub(r"(?ms)^```.*?^```", "", text_of(page))
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", text_of(linked))
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


def test_every_page_and_command_is_listed():
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in text_of(PAGES[0])] == []
    commands = text_of(ROOT / "docs" / "commands.md")
    assert [name for name, _, _ in COMMANDS if f"`{name}`" not in commands] == []
