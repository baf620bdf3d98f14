"""One free body that the user has chosen: its forces, its sums, and what they do and do not give."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.base.numeric import precise
from tutor.mechanics.equations import Equation, Term
from tutor.mechanics.freebody import Action
from tutor.mechanics.geometry import FactorKind
from tutor.mechanics.structure import Role
from tutor.notation.nodes import (
    EQUALS,
    ZERO,
    Brackets,
    Function,
    Math,
    Name,
    equal,
    is_sum,
    product,
    row,
    signed_sum,
)
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.render.document import (
    Block,
    Document,
    Figure,
    PageOptions,
    Paragraph,
    Section,
    SectionKind,
    Table,
    Work,
    WorkRow,
)
from tutor.render.headings import title_of
from tutor.render.words.body_titles import body_title
from tutor.render.words.explanations import explained
from tutor.render.words.phrases import (
    agreeing,
    in_words,
    mentions,
    paragraph,
    phrase,
    run_together,
)
from tutor.render.working.equation_math import arrow, lead, left_side
from tutor.render.working.equation_rows import StepWork
from tutor.render.working.load_rows import about_loads
from tutor.render.working.measurement_rows import Derivations
from tutor.solving.one_body import BodyReport


@precise
def body_page(report: BodyReport, options: PageOptions) -> Document:
    structure, body = report.structure, report.body
    notation = Notation(structure.geometry, options.digits, options.exact)
    forces: list[Block] = []
    if options.figures:
        from tutor.figures.body_figure import body_figure

        forces.append(
            Figure(body_figure(structure, body, notation, sums=[each.sum for each in report.equations]))
        )
    pins = [
        point
        for point in body.points
        if structure.hosts.get(point) in body.members and point in structure.crowded_pins
    ]
    forces += [paragraph(f"The pin at {point} stays with {structure.hosts[point]}.") for point in pins]
    labels = _labels(report, notation)
    forces.append(_force_table(report, notation, labels))
    forces += about_loads(structure, notation, body)
    derived = Derivations(notation).rows(report.measurements)
    sums: list[Block] = [
        *([Work(tuple(derived))] if derived else []),
        Work(tuple(_sums(report, notation, labels, options))),
    ]
    if any(
        term.arm is not None or term.factor.kind != FactorKind.ONE
        for each in report.equations
        for term in each.terms
    ):
        key = (
            "θ is a force's angle to the horizontal; x and y are arms between the points named, and d is"
            " a force's own arm."
            if structure.dimensions == 2
            else "λ with a subscript is a part of a force's unit vector; x, y, z and d are arms."
        )
        sums.append(Paragraph((key,), "aside"))
    sections = (
        Section(
            SectionKind.PREPARATION,
            phrase(f"Free body: {body_title(structure, body)}"),
            tuple(forces),
            "1",
        ),
        Section(SectionKind.PREPARATION, ("Its equations, in symbols and in numbers",), tuple(sums), "2"),
        Section(
            SectionKind.PREPARATION, ("What they give",), tuple(_outcome(report, notation, options)), "3"
        ),
    )
    return Document(title_of(structure.problem), sections, options.style)


def _labels(report: BodyReport, notation: Notation) -> dict[Action, Math]:
    """A symbol for every force, the known ones too."""
    labels: dict[Action, Math] = {}
    for action in report.body.actions:
        force = action.force
        if force.unknown is not None or force.size.free_symbols:
            labels[action] = notation.size(force)
            continue
        letter = (
            "M"
            if force.is_couple
            else {"weight": "W", "resultant": "Q", "member": "F", "cable": "T"}.get(force.role, "P")
        )
        name = Name(letter, force.owner)
        while name in labels.values() and force.role not in (Role.CABLE, Role.MEMBER):
            name = Name(name.letter + "′", name.subscript)
        labels[action] = name
    return labels


def _force_table(report: BodyReport, notation: Notation, labels: dict[Action, Math]) -> Table:
    structure, rows = report.structure, []
    is_plane = structure.dimensions == 2
    for action in report.body.actions:
        force = action.force
        other = (force.by if action.side > 0 else force.on) if force.by is not None else None
        source = {
            "member": f"member {force.owner}",
            "cable": f"cable {force.owner}",
            "reaction": "support",
            "resultant": "distributed load",
        }.get(force.role, force.role)
        if force.role == Role.PIN and other is not None:
            source = f"{other.part.kind} {other.part.name}"
        elif not report.body.parts:
            source = f"pin {action.point}"
        way = (
            [phrase(arrow(structure.geometry, force.direction.vector, action.side, force.is_couple))]
            if is_plane
            else []
        )
        size = phrase(notation.size(force) if force.unknown is None else "unknown")
        rows.append((phrase(labels[action]), phrase(source), phrase(action.point or ""), *way, size))
    headers = ["Force", "From", "At", *["Drawn"] * is_plane, "Size"]
    return Table(tuple(map(phrase, headers)), tuple(rows), "l" * (len(headers) - 1) + "r")


def _in_symbols(notation: Notation, equation: Equation, labels: dict[Action, Math]) -> Math:
    def written(term: Term) -> Math:
        action, size = term.action, labels[term.action]
        size = Brackets(size) if is_sum(size) else size
        if term.factor.kind != FactorKind.ONE:
            own = Name("θ", action.force.owner)
            is_horizontal = term.component == 0
            if term.component is not None and len(action.at) == 2:
                size = product(size, Function("cos" if is_horizontal else "sin", own))
            else:
                axis = "" if term.component is None else "xyz"[term.component] + ","
                size = row(Name("λ", axis + action.force.owner), size)
        if term.arm is None:
            return size
        place = term.slid_to or action.point or action.force.owner
        about = equation.sum.axis_index
        if about is None or term.component is None:
            # Forces at one point have different arms, so each goes by its own force.
            return row(size, Brackets(Name("d", plain(labels[action]).replace("_", ""))))
        across = "xyz"[3 - about - term.component]
        return row(size, Brackets(Name(across, run_together([*equation.sum.points[:1], place]))))

    return signed_sum([(term.sign, written(term)) for term in equation.terms])


def _sums(
    report: BodyReport, notation: Notation, labels: dict[Action, Math], options: PageOptions
) -> Iterator[WorkRow]:
    for equation in report.equations:
        symbols, numbers = _in_symbols(notation, equation, labels), left_side(notation, equation, {})
        yield WorkRow(row(symbols, EQUALS, ZERO), lead(notation.geometry, equation.sum, options.style))
        if numbers != symbols:
            yield WorkRow(equal(numbers, ZERO))


def _outcome(report: BodyReport, notation: Notation, options: PageOptions) -> Iterator[Block]:
    solution, body = report.solution, report.body
    if not body.parts:
        yield paragraph(
            f"{body.members[0]} is a two-force member: these equations show only that the forces at its"
            " ends are equal, opposite and along the line between them. Its force comes from the joint"
            " or the member at either end."
        )
        return
    if report.cannot_hold:
        yield Paragraph(
            (
                "These equations contradict each other or the rest of the structure: there is no"
                " equilibrium. 'tutor solve' says why.",
            ),
            "warning",
        )
        return
    own, work = {each.sum for each in report.equations}, StepWork(solution, notation, options)
    derived = Derivations(notation)
    derived.rows(report.measurements)
    for step, measurements in zip(solution.steps, solution.measurements, strict=True):
        if any(line.equation.sum not in own for line in step.lines):
            yield paragraph("Other sums on the same free body give its unknowns one at a time.")
        if text := explained(step.reasons, notation):
            yield Paragraph(text)
        if rows := derived.rows(measurements):
            yield Work(tuple(rows))
        yield Work(tuple(each for line in step.lines for each in work.rows(step, line)))
    yield from _what_is_left(report, notation)


def _what_is_left(report: BodyReport, notation: Notation) -> Iterator[Block]:
    solution = report.solution
    left = report.body.open_unknowns(solution.values)
    if not left:
        yield paragraph(
            "That is every unknown on this free body."
            if solution.values
            else "There is no unknown on this free body."
        )
        return
    spare = report.spare_equations
    yield paragraph(
        "They do not give " if solution.values else "They give nothing yet. They do not single out any of ",
        mentions(notation, left),
        f": {in_words(len(left))} {agreeing(len(left), 'unknown', 'unknowns')}, and {in_words(spare)}"
        f" independent {agreeing(spare, 'equation', 'equations')}",
        " left. " if solution.values else ". ",
        f"Take '{report.better}' first."
        if report.better
        else "No other free body gives them one by one either.",
    )
