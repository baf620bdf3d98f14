"""The problem as it is put: its statement, or a question written from what is asked."""

from __future__ import annotations

from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.structure import Role
from tutor.notation.formulas import letter
from tutor.notation.nodes import equal
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Paragraph, Phrase
from tutor.render.words.phrases import Piece, agreeing, listing, names, paragraph, phrase, sentences, the
from tutor.render.working.component_rows import condition_math
from tutor.solving.record.solution import Solution


def statement_blocks(
    solution: Solution, notation: Notation, stands_alone: bool, instead: Phrase = ()
) -> list[Block]:
    """It gives away no answer. `instead` takes the place of the problem's own question."""
    problem = solution.problem
    texts = [" ".join(part.split()) for part in problem.statement.split("\n\n") if part.strip()]
    blocks: list[Block] = [paragraph(text) for text in texts]
    if stands_alone and not texts:
        from tutor.render.words.description import describe

        unheld = solution.finding and solution.finding.unheld
        structure = assemble(unheld) if unheld else next(iter(solution.cases.values()), solution).structure
        blocks += describe(structure, notation)
    was_asked_anew = any(mention.where is not None and not mention.where.line for mention in problem.find)
    if instead:
        blocks.append(Paragraph(instead))
    elif not texts or was_asked_anew:
        asked = question(next(iter(solution.cases.values()), solution))
        blocks.append(
            paragraph("This time: f" + str(asked[0])[1:], asked[1:]) if texts and asked else Paragraph(asked)
        )
    if texts and problem.origin.units is not None:
        blocks.append(
            paragraph(f"Work in {names(filter(None, (problem.units.length, problem.units.force)))}.")
        )
    given = [
        equal(letter(each.symbol.name), notation.datum(each.sketch, each.dimension))
        for each in problem.letters
        if each.is_given
    ]
    if given:
        blocks.append(paragraph("Given: ", listing(given), "."))
    if problem.source and not stands_alone:  # on a handout it would tell where the answers are
        blocks.append(Paragraph((problem.source,), "aside"))
    return blocks


def question(solution: Solution) -> Phrase:
    structure, problem = solution.structure, solution.problem
    if any(mention.text.lower() == "zero" for mention in problem.find) and len(problem.find) == 1:
        return phrase("Find the zero-force members, by inspection.")
    asked = [answer.question for answer in solution.answers.values()]

    def owners(kind: str) -> list[str]:
        return list(dict.fromkeys(each.owner for each in asked if each.kind == kind))

    members, supports, wanted = owners("member"), owners("reaction"), list[Piece]()
    first: Phrase = ()
    if loads := owners("load"):
        finding = solution.finding
        conditions = (*problem.conditions, *([finding.condition] if finding and not finding.unheld else []))
        notation = Notation(structure.geometry)
        stated = list(dict.fromkeys(condition_math(solution, notation, each) for each in conditions))
        why = phrase(" such that ", listing(stated)) if stated else phrase(" for equilibrium")
        first = phrase("Find ", listing([letter(name) for name in loads]), why, ".")
    if supports:
        wanted.append(f"the {agreeing(len(supports), 'reaction', 'reactions')} at {names(supports)}")
    wanted += (f"the tension in {the(name)}" for name in owners("cable"))
    if members:
        is_all = structure.is_truss and len(members) == len(structure.members)
        wanted.append(
            "the force in every member"
            if is_all
            else f"the {agreeing(len(members), 'force', 'forces')} in {names(members)}"
        )
    on: dict[str, list[str]] = {}
    for each in asked:
        if each.kind == Role.PIN:
            on.setdefault(each.on, []).append(each.owner)
    if len(on) > 2:
        wanted.append("the forces on each member at its connections")
    else:
        places = [dict.fromkeys(points) for points in on.values()]
        if len(places) == 2 and places[0] == places[1]:
            wanted.append(f"the force between {names(map(the, on))} at {names(places[0])}")
        else:
            wanted += (
                f"the force on {the(member)} at {names(at)}" for member, at in zip(on, places, strict=True)
            )
    every = "each member" if structure.is_truss else "each two-force member"
    which = agreeing(len(members), "it" if len(wanted) == 1 else "".join(members), every)
    sense = f"State whether {which} is in tension or compression." * bool(members)
    rest = phrase("Then find " if first else "Find ", listing(wanted), ".") if wanted else ()
    return sentences([first, rest, sense])
