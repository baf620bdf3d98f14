"""What comes before the first free body: two-force members, and shared pins."""

from __future__ import annotations

from tutor.mechanics.structure import Structure
from tutor.render.document import Block, Paragraph, Phrase
from tutor.render.words.phrases import agreeing, in_words, names, phrase, sentences, the
from tutor.solving.solution import Solution

_CONNECTIONS = {
    "slot": "At {} the parts slide freely, so the one force there is at right angles to the sliding.",
    "contact": "At {} the contact is smooth, so its one force is normal to the surfaces, and can only push.",
    "slider": "At {} the slider is smooth: it carries a couple, and a force at right angles to its guide.",
    "teeth": "At {} the teeth pass on one force.",
    "universal": (
        "At {} the cross turns freely about both its arms, so its couple is at right angles to both."
    ),
}


def about_members(structure: Structure) -> list[Block]:
    """Two-force members first, as a teacher points them out; and parts that stand for several."""
    text: list[Phrase] = []
    if not structure.is_truss and structure.two_force:
        links, count = names(structure.two_force), len(structure.two_force)
        text.append(
            phrase(
                links,
                agreeing(count, " is a two-force member: it is", " are two-force members: each is"),
                " loaded at two points only, so its force lies along the line between them.",
            )
        )
        for name, (start, end) in structure.two_force.items():
            if len(structure.members[name].points) > 2:
                text.append(
                    phrase(f"For {name}, whatever its shape, that is the line from {start} to {end}.")
                )
    counts: dict[int, list[str]] = {}
    for member in structure.problem.members:
        counts.setdefault(member.count, []).append(member.name)
    for support in structure.problem.supports:
        counts.setdefault(support.count, []).append(f"support {support.label}")
    for count, parts in counts.items():
        if count > 1:
            stands = agreeing(len(parts), "stands", "each stand")
            text.append(
                phrase(
                    f"Here {names(parts)} {stands} for {in_words(count)}, side by side. The answers for"
                    f" {agreeing(len(parts), 'it', 'these')} are for one; forces on other parts are from"
                    f" {'both' if count == 2 else 'all'} together."
                )
            )
    for kind, remark in _CONNECTIONS.items():
        if points := dict.fromkeys(
            each.point for each in structure.problem.connections if each.type == kind and not each.friction
        ):
            text.append(phrase(remark.format("each of " * (len(points) > 1) + names(points))))
    return [Paragraph(sentences(text))] if text else []


def about_pins(solution: Solution) -> list[Block]:
    structure, text = solution.structure, list[Phrase]()
    for point in filter(structure.crowded_pins.__contains__, structure.problem.points):
        host = structure.hosts.get(point)
        others = [m.name for m in structure.problem.members if point in m.points and m.name != host]
        if host is None:
            text.append(
                phrase(f"The pin at {point} is taken as a free body of its own, between {names(others)}.")
            )
        else:
            text.append(
                phrase(f"The pin at {point} stays with {host}: whatever else meets there acts on {host}.")
            )
    for point in filter(
        (structure.loaded_pins - structure.crowded_pins).__contains__, structure.problem.points
    ):
        host, links = (
            structure.hosts[point],
            [name for name, ends in structure.two_force.items() if point in ends],
        )
        text.append(
            phrase(
                f"The load at {point} acts on the pin, and not on {names(links, 'or')}. The pin stays with",
                f" {the(host)}, so the load and the {agreeing(len(links), 'force', 'forces')} in"
                f" {names(links)} both act on {the(host)}.",
            )
        )
    return [Paragraph(sentences(text))] if text else []
