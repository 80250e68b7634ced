"""Choosing the overlay on the drawing's edges, and the numbers in its vertices."""

from dataclasses import replace

from tui_graph.debugger.vertex_numbers import choices, drawable, next_tables, suited_to_run
from tui_graph.ui.commands.context import CommandContext


def next_overlay(context: CommandContext) -> None:
    algorithm, scene = context.session.index.run.algorithm, context.session.scene
    if not algorithm.overlays:
        context.session.say(f"{algorithm.name} is drawn in one way only. Flows also have a residual network.")
    elif scene.view == "drawing":
        context.session.change(overlay_number=scene.overlay_number + 1)
    else:
        context.session.change(view="drawing")


def next_numbers(context: CommandContext) -> None:
    session, index = context.session, context.session.index
    picture_options = session.scene.picture_options
    if not drawable(index):
        session.say(f"{index.run.algorithm.name} has no table of numbers for the vertices.")
    elif session.scene.view != "drawing":
        session.change(view="drawing")
    else:
        tables = next_tables(index, suited_to_run(picture_options, index).tables)
        # Back at this run's usual tables, the next algorithm has its own again.
        session.change(
            picture_options=replace(picture_options, tables=None if tables == choices(index)[0] else tables)
        )
