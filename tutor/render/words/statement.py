"""The problem as it is put: its statement, or a question written from what is asked."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role
from tutor.notation.formulas import letter
from tutor.notation.nodes import equal
from tutor.notation.quantities import Notation
from tutor.problem.model import Letter, Problem
from tutor.render.document import Block, Paragraph, Phrase
from tutor.render.words.phrases import Piece, agreeing, listing, names, paragraph, phrase, sentences, the
from tutor.render.working.answer_math import condition_math
from tutor.solving.solution import Solution


def statement_blocks(
    solution: Solution, notation: Notation, stands_alone: bool, instead: Phrase = ()
) -> list[Block]:
    """It gives away no answer. `instead` takes the place of the problem's own question."""
    problem, first = solution.problem, next(iter(solution.cases.values()), solution)
    texts = [" ".join(part.split()) for part in problem.statement.split("\n\n") if part.strip()]
    blocks: list[Block] = [paragraph(text) for text in texts]
    if stands_alone and not texts:
        from tutor.render.words.description import describe

        blocks += describe(solution.without_holding_load or first.structure, notation)
    if instead or not texts:
        blocks.append(Paragraph(instead or question(first)))
    elif _was_asked_anew(problem) and (asked := question(first)):
        blocks.append(paragraph("This time: f" + str(asked[0])[1:], asked[1:]))
    if texts and problem.origin.units is not None:
        blocks.append(paragraph(f"Work in {units_of_page(problem)}."))
    if given := values_of(notation, (each for each in problem.letters if each.is_given)):
        blocks.append(paragraph("Given: ", given, "."))
    if problem.source and not stands_alone:  # on a handout it would tell where the answers are
        blocks.append(Paragraph((problem.source,), "aside"))
    return blocks


def _was_asked_anew(problem: Problem) -> bool:
    """By `--find`, whose words stand on no line of the file."""
    return any(mention.where is not None and not mention.where.line for mention in problem.find)


def units_of_page(problem: Problem) -> str:
    return names(filter(None, (problem.units.length, problem.units.force)))


def values_of(notation: Notation, letters: Iterable[Letter]) -> Phrase:
    return listing(
        [equal(letter(each.symbol.name), notation.datum(each.sketch, each.dimension)) for each in letters]
    )


def question(solution: Solution) -> Phrase:
    structure, problem = solution.structure, solution.problem
    if [mention.text.lower() for mention in problem.find] == ["zero"]:
        return phrase("Find the zero-force members, by inspection.")
    asked = [answer.question for answer in solution.answers.values()]
    asked = [each for each in asked if problem.find or not each.is_given]
    if solution.friction is not None:
        from tutor.render.friction.friction_statement import asked_in_each_state, friction_question

        return friction_question([*asked, *asked_in_each_state(solution)])

    def owners(kind: Role) -> list[str]:
        return list(dict.fromkeys(each.owner for each in asked if each.kind == kind))

    members, wanted = owners(Role.MEMBER), list[Piece]()
    first = _for_loads(solution, owners(Role.LOAD))
    if supports := owners(Role.REACTION):
        wanted.append(f"the {agreeing(len(supports), 'reaction', 'reactions')} at {names(supports)}")
    wanted += (f"the tension in {the(name, 'cable')}" for name in owners(Role.CABLE))
    if structure.is_truss and len(members) == len(structure.members):
        wanted.append("the force in every member")
    elif members:
        wanted.append(f"the {agreeing(len(members), 'force', 'forces')} in {names(members)}")
    wanted += _at_pins([each for each in asked if each.kind == Role.PIN])
    diagrams = ""
    if any(each.inside for each in asked):
        from tutor.render.inside.inside_words import diagrams_wanted, wanted_inside

        wanted += wanted_inside(asked)
        diagrams = diagrams_wanted(asked)
    sense = _senses_wanted(members, structure.is_truss, len(wanted) == 1)
    rest = phrase("Then find " if first else "Find ", listing(wanted), ".") if wanted else ()
    return sentences([first, rest, sense, diagrams])


def _senses_wanted(members: list[str], is_truss: bool, is_all_that_is_asked: bool) -> str:
    every = "each member" if is_truss else "each two-force member"
    which = agreeing(len(members), "it" if is_all_that_is_asked else "".join(members), every)
    return f"State whether {which} is in tension or compression." if members else ""


def _for_loads(solution: Solution, loads: list[str]) -> Phrase:
    if not loads:
        return ()
    requirements, finding = list(solution.requirements), solution.finding
    if finding is not None:
        requirements += finding.stated
    notation = Notation(solution.structure.geometry)
    stated = list(dict.fromkeys(condition_math(notation, each) for each in requirements))
    why = phrase(" such that ", listing(stated)) if stated else phrase(" for equilibrium")
    return phrase("Find ", listing([letter(name) for name in loads]), why, ".")


def _at_pins(asked: list[Question]) -> list[str]:
    on: dict[str, dict[str, None]] = {}
    for each in asked:
        on.setdefault(each.on, {})[each.owner] = None
    if len(on) > 2:
        return ["the forces on each member at its connections"]
    places = list(on.values())
    if len(places) == 2 and places[0] == places[1]:
        return [f"the force between {names(map(the, on))} at {names(places[0])}"]
    return [f"the force on {the(member)} at {names(at)}" for member, at in on.items()]
