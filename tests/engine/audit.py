"""Reads a solution as an outsider would: its JSON as sympy text, and its page with a calculator."""

import math
import re
from itertools import groupby

import numpy as np
import sympy

from tutor.notation.formulas import letter
from tutor.notation.nodes import EQUALS, ZERO, Name, Operator, Row, items_of
from tutor.notation.plain import plain
from tutor.notation.readback import calculated
from tutor.render.document import PageOptions, Work
from tutor.render.headings import notation_for
from tutor.render.page import page
from tutor.render.writers.json_writer import solution_json
from tutor.render.writers.terminal import as_text

_FUNCTIONS = {
    name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "asin", "acos", "pi")
}


def number(text, names):
    return float(eval(text, {"__builtins__": {}}, _FUNCTIONS | names))  # our own output, in a test


def audit_json(solution):
    """Every equation holds, follows from those before it, and the last is a check. Returns the JSON."""
    data = solution_json(solution)
    letters = {each.symbol.name: float(each.sketch) for each in solution.problem.letters}
    # The sums at a cut hold wherever along its member it is.
    letters |= {pieces[0]["variable"]: 1.3 for pieces in data.get("diagrams", {}).values()}
    sought = (each.symbol.name for each in solution.finding.letters) if "roots" in data else ()
    at_root = letters | {name: number(data["variables"][name], letters) for name in sought}
    values = {name: number(text, at_root) for name, text in data["variables"].items() if text is not None}
    assert not any(
        sympy.sympify(a["exact"], {name: sympy.Symbol(name) for name in letters}).has(sympy.Float)
        for a in data["answers"].values()
        if a["exact"] and len(a["exact"]) < 200
    )
    unknown, waiting = set(data["variables"]), []
    scale = 1 + max(map(abs, values.values()), default=0)
    for step in data["steps"]:
        for equation in step["equations"]:
            expr, used = (
                equation["expr"],
                set(re.findall(r"[^\W\d]\w*", equation["expr"])) & set(data["variables"]),
            )
            if used <= values.keys():
                assert abs(number(expr, letters | values)) < 1e-6 * scale, equation
            if used & unknown:
                near = letters | dict.fromkeys(data["variables"], 0.0)
                step_size = 1.0
                if "roots" in data:  # the equations are not linear in what is sought
                    near, step_size = near | values, 1e-6
                moved = {
                    u: [number(expr, near | {u: near[u] + s * step_size}) for s in (1, -1)] for u in used
                }
                waiting.append(
                    {u: (ahead - behind) / (2 * step_size) for u, (ahead, behind) in moved.items()}
                )
            if equation["solves"]:
                columns = sorted({name for row in waiting for name in row} & unknown)
                _, singular, right = np.linalg.svd(
                    [[row.get(name, 0) for name in columns] for row in waiting]
                )
                free = right[int((singular > 1e-9).sum()) :]
                assert all(
                    np.allclose(free[:, columns.index(name)], 0, atol=1e-7) for name in equation["solves"]
                ), equation
                unknown -= set(equation["solves"])
                waiting = [row for row in waiting if row.keys() & unknown]
    if data["status"] == "solved" and any(values.values()):
        assert data["steps"][-1]["check"] and not data["steps"][-1]["equations"][-1]["solves"]
    return data


_UNITS = r"\s(?:kN|N|lb|kips?|tons?|MN|m|mm|cm|ft|in|kg)(?:[·/](?:m|mm|cm|ft|in|s²))?\b²?"
_NAME = r"[A-Za-zα-ω]′*(?:_[^\s()/]+)?"


_OF_FRICTION = re.compile(r" [<>≤≥] |μ_|β|r_f|ln\(|e\^")


def calculate(text, names=None):
    """Printed arithmetic, worked out from its characters alone."""
    if names and "N" in names:  # an axial force, and no newton
        text = re.sub(r"(?<=[+−] )N\b", f"({names['N']:.15f})", text)
    text = re.sub(_UNITS, "", text).replace("−", "-")
    for name, value in sorted((names or {}).items(), key=lambda pair: -len(pair[0])):
        text = re.sub(rf"(?<![A-Za-z_]){re.escape(name)}(?![\w′])", f"({value:.15f})", text)
    text = re.sub(r"(?<=\d),(?=\d{3})", "", text)
    text = re.sub(r"(sin|cos|tan)⁻¹", r"A\1", text)
    text = re.sub(r"(sin|cos|tan) ([\d.]+°)", r"\1(\2)", text)
    text = re.sub(r"([\d.]+)°", r"(\1*pi/180)", text)
    text = re.sub(r"√(\d+)", r"√(\1)", text).replace("√", "sqrt").replace("²", "**2").replace("A", "a")
    text = re.sub(r"(?<=[\d)])\s*(?=[(sca])|(?<=\))\s*(?=\d)", "*", text)
    text = re.sub(r"(?<=[\d)])π", "*π", text).replace("π*", "pi*").replace("e^", "exp")
    return number(text, {"ln": math.log, "exp": math.exp})


def last_place(printed):
    digits = re.sub(r"[^\d.]", "", printed)
    if "." in digits:
        return 10.0 ** -len(digits.partition(".")[2])
    return 10.0 ** max(0, len(digits) - max(len(digits.rstrip("0")), 4 if digits[0] == "1" else 3))


def audit_page(solution, **options):
    """Redo each line of a numeric page from its printed numbers. Returns how many lines were redone."""
    document = page(solution, PageOptions(figures=False, **options))
    assert all(len(line) <= 80 for line in as_text(document).splitlines())
    redone = 0
    for rows in (
        block.rows for section in document.sections for block in section.blocks if isinstance(block, Work)
    ):
        texts = [plain(row.math) if row.math is not None else "" for row in rows]
        for row, text, after in zip(rows, texts, [*texts[1:], ""], strict=True):
            found = re.fullmatch(rf"({_NAME}) = ([+−]?[\d.,]+)(?:{_UNITS})?", after)
            if text.endswith(" = 0") and found and found[1] in text and row.label is None and not row.mark:
                at = [calculate(text[:-4], {found[1]: value}) for value in (0, 1)]
                printed = calculate(found[2])
                biggest = max(calculate(n) for n in re.findall(r"\d[\d.,]*", text))
                slack = (
                    1.01 * last_place(found[2]) if printed else 0.02 * biggest / min(1, abs(at[1] - at[0]))
                )
                assert abs(at[0] / (at[0] - at[1]) - printed) <= slack, (text, after)
                redone += 1
            elif text.endswith(" = 0") and re.fullmatch(r"[NVM] = .*x.*", after) and not row.mark:
                redone += _redo_function(text[:-4], after[0], after[4:])
            elif solution.friction and _OF_FRICTION.search(text):
                redone += _redo_comparison(text)
            elif row.mark == "checks" and not re.fullmatch(
                rf"{_NAME} = 0|[NVM] = .*|M at \S+ \+ areas.*", text
            ):
                sides = text.split(" = ")
                size = re.search(r"\d[\d.,]*", sides[-2])[0]
                assert all(abs(calculate(side)) <= 1.01 * last_place(size) for side in sides), text
                redone += 1
            else:
                redone += _redo_arithmetic(text)
    return redone


def _redo_function(side, name, function):
    """The printed function of x, put back into the printed sum."""
    side, function = (
        text.replace("²", "**2").replace("³", "**3").replace("⁴", "**4") for text in (side, function)
    )
    biggest = max(calculate(n) for n in re.findall(r"\d[\d.,]*", side + " " + function))
    for x in (0.5, 2.0):
        assert abs(calculate(side, {"x": x, name: calculate(function, {"x": x})})) <= 0.01 * biggest, side
    return 1


def audit_formulas(solution, exact):
    """Each equation and result, as it is set on a page in letters or exact values, holds at the sketch."""
    options = PageOptions(figures=False, exact=exact)
    sections = [each for each in page(solution, options).sections if each.steps]
    return sum(
        _audit_sections(solution if state is None else solution.states[state], list(some), options)
        for state, some in groupby(sections, lambda section: section.state)
    )


def _audit_sections(solution, sections, options):
    notation, problem, exact = notation_for(solution, options), solution.problem, options.exact
    names = {letter(each.symbol.name): float(each.sketch) for each in problem.letters}
    names |= {notation.symbol(unknown): value.number for unknown, value in solution.values.items()}
    for member in problem.members:
        ends = ([float(c.subs(problem.sketch)) for c in problem.points[member.points[i]]] for i in (0, -1))
        names[Name("ℓ", member.name)] = math.dist(*ends)
    named = notation.shorthand.names if notation.shorthand else ()
    names |= {letter(each.symbol.name): float(each.value.subs(problem.sketch)) for each in named}
    held = 0
    for section in sections:
        for row in (row for block in section.blocks if isinstance(block, Work) for row in block.rows):
            items = items_of(row.math) if row.math is not None and row.mark != "fails" else ()
            sides = [
                Row(tuple(side))
                for is_equals, side in groupby(items, lambda item: item == EQUALS)
                if not is_equals
            ]
            if solution.friction or solution.verge:  # the law is left out, and not its values
                sides = [side for side in sides if not _OF_FRICTION.search(plain(side))]
            if len(sides) < 2 or not (sides[-1] == Row((ZERO,)) or sides[0].items[0] in names):
                continue
            terms = [
                Row(tuple(term)) for side in sides for sign, term in groupby(side.items, _is_sign) if not sign
            ]
            scale = max(abs(calculated(term, names)) for term in terms)
            values = [calculated(side, names) for side in sides]
            if not any(isinstance(item, Name) and item.is_vector for item in items):
                is_rounded = not exact or re.search(r"= [\d.]+°", plain(row.math))
                assert max(values) - min(values) <= (1e-2 if is_rounded else 1e-4) * scale + 1e-9, plain(
                    row.math
                )
                held += 1
    return held


def _redo_comparison(text):
    """`F_A = 159.5 N > μ_s N_A = 0.3(367 N) = 110.2 N`: each chain agrees, and the chains are in order."""
    parts = re.split(r" ([<>≤≥]) ", text.replace(" rad", ""))
    redone = sum(map(_redo_arithmetic, parts[::2]))
    ends = [re.fullmatch(rf"(?:.* = )?(−?[\d.,]+)(?:{_UNITS})?", part) for part in parts[::2]]
    for left, sign, right in zip(ends, parts[1::2], ends[1:], strict=False):
        if left and right:
            low, high = (calculate(each[1]) for each in ((left, right) if sign in "<≤" else (right, left)))
            assert low < high or (low == high and sign in "≤≥"), text
            redone += 1
    return redone


def _is_sign(item):
    return isinstance(item, Operator)


def _redo_arithmetic(text):
    """Chains such as `√(3² + 4²) = 5` and `(4 kN/m)(6 m) = 24 kN`."""
    redone = 0
    for clause in text.split(", "):
        clause = re.sub(
            r"^(?:at|\S+ to \S+ is .* at|the rim turns the cable by|and so|and meet|\S+ and \S+ are) |"
            r" (?:(?:to the|apart|right of|left"
            r" of|above|below|from|horizontally|vertically) .*|\(\w+ed\))$",
            "",
            clause,
        )
        values = []
        for side in clause.split(" = "):
            if " is " in side:
                continue
            try:
                values.append(calculate(side) * (1000 if "kg" in clause and side.endswith("kN") else 1))
            except (NameError, SyntaxError, TypeError):  # a name, or words
                continue
        if len(values) > 1:
            # A sum that comes to nothing can be no closer than its terms were rounded.
            biggest = max(map(calculate, re.findall(r"\d[\d.,]*", clause))) if values[-1] == 0 else 0
            slack = 2e-3 + 6e-3 * biggest
            assert all(math.isclose(value, values[-1], rel_tol=6e-3, abs_tol=slack) for value in values), text
            redone += 1
    return redone
