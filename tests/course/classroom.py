"""A folder with a set and a roster in it, and the command run there."""

import csv
import html
import io
import json
import math
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

import yaml
from typer.testing import CliRunner

from tutor.cli.main import build_app
from tutor.course.inputs.set_file import read_set
from tutor.course.variants.dealing import deal

SAMPLES = Path(__file__).parent / "samples"
VARIED = "{file: triangle.yaml, vary: {P: {from: 2, to: 12, step: 0.5}, h: [3, 4, 6]}}"


def tutor(*arguments):
    """In this process, so a refusal is raised."""
    return CliRunner().invoke(build_app(arguments[0]), list(map(str, arguments)), catch_exceptions=False)


def given_in(text):
    return {name: float(str(value).split()[0]) for name, value in yaml.safe_load(text)["given"].items()}


def triangle_answers(text):
    """By hand, for triangle.yaml: each support takes P/2, and AB rises h in 4."""
    load, height = (given_in(text)[name] for name in "Ph")
    return {"AB": -load / 2 * math.hypot(4, height) / height, "AC": 2 * load / height, "C.y": load / 2}


def triangle_working(text, arm=4):
    """By hand. Another `arm` for the load is a slip, which the rest carries on from."""
    load, height = (given_in(text)[name] for name in "Ph")
    reaction, length = load * arm / 8, math.hypot(4, height)
    strut = reaction * length / height
    return [
        "body whole",
        f"M A: 8 Cy - {load:g}*{arm} = 0",
        f"Cy = {reaction:.4g}",
        "body joint C",
        f"Fy: Cy + {height:g}/{length:.5g} BC = 0",
        f"BC = {strut:.4g} C",
        f"Fx: -AC - 4/{length:.5g} BC = 0",
        f"AC = {strut * 4 / length:.4g} T",
        "body joint B",
        f"Fx: -4/{length:.5g} AB + 4/{length:.5g} BC = 0",
        f"AB = {strut:.4g} C",
    ]


@dataclass
class Classroom:
    folder: Path

    def __post_init__(self):
        shutil.copy(SAMPLES / "triangle.yaml", self.folder)
        self.out = self.folder / "out"
        self.list_problems(VARIED)
        self.enrol("s1", "s2")

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def edit_triangle(self, **sections):
        """Each section's line is replaced, or added."""
        text = (SAMPLES / "triangle.yaml").read_text()
        for key, value in sections.items():
            text = re.sub(rf"(?m)^{key}:.*\n", "", text) + f"{key}: {value}\n"
        self.write("triangle.yaml", text)

    def list_problems(self, *problems, title="Homework"):
        return self.write("set.yaml", f"title: {json.dumps(title)}\nproblems: [{', '.join(problems)}]\n")

    def enrol(self, *ids, names=None):
        text = io.StringIO()
        csv.writer(text).writerows([("id", "name"), *zip(ids, names or ["Someone"] * len(ids), strict=True)])
        self.write("class.csv", text.getvalue())

    def arguments(self, *options):
        whom = () if "--variants" in options else ("--roster", self.folder / "class.csv")
        return [str(each) for each in ("set", self.folder / "set.yaml", "-o", self.out, *whom, *options)]

    def run(self, *options):
        done = tutor(*self.arguments(*options))
        assert done.exit_code == 0, done.output
        return done

    def deal(self, problem, ids, seed=1, in_turn=False):
        return deal(read_set(self.list_problems(problem)).problems[0], seed, ids, in_turn)

    def key(self):
        with (self.out / "key.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def files(self):
        paths = (path for path in self.out.rglob("*") if path.is_file())
        return {path.relative_to(self.out).as_posix(): path.read_bytes() for path in paths}

    def variant(self, student, number=1):
        return (self.out / f"problems/{student}/{number}.yaml").read_text()

    def working(self, student, number=1, arm=4):
        return "\n".join(triangle_working(self.variant(student, number), arm)) + "\n"

    def hand_in(self, files):
        for name, content in files.items():
            (self.folder / "in" / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / "in" / name).write_bytes(content.encode() if isinstance(content, str) else content)

    def mark(self, *options, source="in"):
        """The gradebook's rows, by id. What was printed is kept as `said`."""
        grades = self.folder / "grades.csv"
        done = tutor("mark", self.out, self.folder / source, "--gradebook", grades, *options)
        assert done.exit_code == 0, done.output
        self.said = " ".join(f"{done.stdout} {done.stderr}".split())
        with grades.open(encoding="utf-8", newline="") as file:
            return {row["student"]: row for row in csv.DictReader(file)}

    def page(self, name):
        """The words of a page that the marking wrote."""
        markup = (self.folder / f"grades-{name}.html").read_text(encoding="utf-8")
        body = re.sub("<wbr/>", "", re.search("(?s)<main>(.*)</main>", markup)[1])
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", body)).split())
