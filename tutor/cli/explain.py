"""`tutor explain`."""

from __future__ import annotations

from typing import Annotated

import typer

from tutor.cli.common import Ascii, console


def explain(
    topic: Annotated[
        list[str] | None, typer.Argument(metavar="[TOPIC]", help="Such as joints. Left out, lists them.")
    ] = None,
    ascii: Ascii = False,
) -> None:
    """Explain an idea of the course, on one screen."""
    from tutor.render.topics.index import TOPICS, topic_named

    if not topic:
        width = max(len(each.name) for each in TOPICS)
        for each in TOPICS:
            print(f"  {each.name:{width}}  {each.title}")
        print("\nRead one with: tutor explain TOPIC")
        return
    chosen = topic_named(" ".join(topic))
    from tutor.render.topics.screen import topic_page
    from tutor.render.writers.terminal import show

    show(topic_page(chosen), console(), ascii)
