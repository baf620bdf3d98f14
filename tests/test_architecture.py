"""The rules of docs/architecture.md that the import linter cannot see."""

import ast
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

from radon.complexity import cc_visit

import tutor

ROOT = Path(tutor.__file__).parent
SOURCES = {
    ".".join(path.relative_to(ROOT.parent).with_suffix("").parts): path.read_text(encoding="utf-8")
    for path in ROOT.rglob("*.py")
    if path.name != "__init__.py"
}
TREES = {module: ast.parse(text) for module, text in SOURCES.items()}


def imported(tree):
    """At any depth, for types alone, or by name."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            yield from (node.module, *(f"{node.module}.{each.name}" for each in node.names))
        elif isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value


def test_no_import_runs_in_a_circle():
    graph = {module: set(imported(tree)) & TREES.keys() - {module} for module, tree in TREES.items()}
    assert len(list(TopologicalSorter(graph).static_order())) == len(TREES)


def test_the_renderer_does_no_arithmetic():
    tools = {
        "evaluate",
        "at_sketch",
        "tidy",
        "positive",
        "xreplace",
        "subs",
        "evalf",
        "diff",
        "expand",
        "simplify",
    }
    used = {
        (module, node.attr)
        for module, tree in TREES.items()
        if module.startswith("tutor.render.")
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and node.attr in tools
    }
    assert not used


def test_a_name_means_one_thing():
    modules = Counter(module.rpartition(".")[2] for module in TREES)
    classes = Counter(n.name for tree in TREES.values() for n in tree.body if isinstance(n, ast.ClassDef))
    assert [name for name, count in (modules + classes).items() if count > 1] == []


def test_no_function_is_tangled():
    blocks = ((module, block) for module, text in SOURCES.items() for block in cc_visit(text))
    assert [(module, b.name) for module, b in blocks if b.letter != "C" and b.complexity > 20] == []
