"""The key bindings: one table of actions, which also makes the footer, help and the command palette."""

from functools import partial
from typing import TYPE_CHECKING, Any

from tui_graph.base.deferred import stand_ins
from tui_graph.ui.commands.action import Action
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.panes.view import TABS

if TYPE_CHECKING:
    from tui_graph.ui.commands import (
        breakpoints,
        checking,
        comparing,
        debugging,
        editing,
        exporting,
        generating,
        graph_options,
        help,
        opening,
        overlays,
        questions,
        quizzing,
        running,
        saving,
        saving_as,
        searching,
        stepping,
        text_editing,
        textbooks,
        transforming,
        viewing,
        why,
        window,
        zooming,
    )
else:
    globals().update(
        stand_ins(
            "tui_graph.ui.commands",
            "breakpoints checking comparing debugging editing exporting generating graph_options help "
            "opening overlays questions quizzing running saving saving_as searching stepping "
            "text_editing textbooks transforming viewing why window zooming",
        )
    )

_InRun = partial(Action, needs_run=True, in_run=True)
_OfVertex = partial(Action, rank=1, suits=lambda scene: scene.has_chosen_vertex)


def _tab(number: int, **footer: Any) -> Action:
    tab = TABS[number - 1]
    return Action(str(number), f"Show the {tab} view", partial(viewing.show_tab, tab=tab), **footer)


def _show_help(context: CommandContext) -> None:
    help.show_help(context, GROUPS)


def _show_palette(context: CommandContext) -> None:
    with_keys = (action for action in ACTIONS if action.command is not _show_palette)
    help.show_palette(context, [*with_keys, *textbooks.book_actions()])


GROUPS: dict[str, list[Action]] = {
    "Open and run": [
        Action("o", "Open a file", window.focus_files, hint="open", rank=3),
        Action(
            "ctrl+o",
            "Open with another format, encoding, columns…",
            text_editing.ask_how_to_read,
            while_typing=True,
        ),
        Action("a", "Choose an algorithm", window.focus_algorithms, hint="algorithm", rank=3),
        Action("ctrl+t", "Try the algorithm on a sample made for it", opening.open_sample, while_typing=True),
        Action("r", "Run the algorithm, or run it again", debugging.run, hint="run", rank=0, in_run=False),
        Action("p", "Change the parameters and run", running.ask_parameters),
        Action(
            "S",
            "Run from the selected vertex",
            partial(running.run_with_selected, name="source"),
            suits=lambda scene: scene.vertex is not None,
        ),
        Action("T", "Run to the selected vertex", partial(running.run_with_selected, name="target")),
        Action(
            "d",
            "Directed or undirected",
            graph_options.toggle_direction,
            hint="direction",
            rank=4,
            in_run=False,
        ),
        Action(
            "O",
            "Neighbour order: sorted, input, reversed",
            graph_options.cycle_order,
            hint="order",
            in_run=False,
        ),
        Action(
            "R",
            "Open the result as a graph, or go back",
            graph_options.open_result,
            suits=lambda scene: bool(scene.index and scene.index.has_graph),
            looks_ahead=True,
        ),
        Action("!", "Notes on the file and the run", window.notes),
    ],
    "Move through the run": [
        Action(".", "Step forward", stepping.forward, hint="step", rank=0, in_run=True),
        _InRun(",", "Step back", stepping.back, hint="back", rank=0),
        Action("space", "Play or pause", stepping.toggle_play, hint="play", rank=1, in_run=True),
        Action("+ =", "Play faster", partial(stepping.change_speed, way=1)),
        Action("-", "Play slower", partial(stepping.change_speed, way=-1)),
        _InRun(">", "Step over what is nested", stepping.over, hint="over", rank=8),
        _InRun("<", "Step back over what is nested", stepping.back_over),
        _InRun("u", "Back up to the caller", stepping.up),
        _InRun("U", "Forward out of this call", stepping.out),
        _InRun("{", "First step", stepping.first),
        _InRun("}", "Last step", stepping.last, hint="end", rank=5),
        _InRun(":", "Go to a step by its number", stepping.ask_step, looks_ahead=True),
    ],
    "Debug": [
        _InRun("b", "Set or remove a breakpoint", breakpoints.ask_breakpoint, hint="break", rank=4),
        _InRun(
            "c",
            "Continue to the next breakpoint",
            breakpoints.continue_to_breakpoint,
            hint="continue",
            rank=5,
        ),
        _InRun("C", "Continue backward", partial(breakpoints.continue_to_breakpoint, backwards=True)),
        _InRun("w", "Why? Of a table's cell, or a vertex", why.ask_why, hint="why", rank=4, looks_ahead=True),
        _InRun("/", "Search the trace", searching.ask_search, hint="search", rank=6, looks_ahead=True),
        _InRun("n", "Next match", searching.search_again),
        _InRun("N", "Previous match", partial(searching.search_again, backwards=True)),
        _InRun("F", "Filter the trace by kind or vertex", searching.ask_filter, looks_ahead=True),
        _InRun("f", "Fold or unfold what is nested", searching.fold),
        Action("P", "Run your Python program again", debugging.run_program_again),
        Action("ctrl+g", "Choose which of its variables is the graph", debugging.ask_graph),
    ],
    "Ask about dependencies": [
        Action(
            "@",
            "Ask: the cycles, what to cut, why…",
            questions.ask_question,
            hint="ask",
            rank=0,
            suits=lambda scene: scene.has_named_arcs,
        ),
        _OfVertex(")", "What the selected vertex needs", questions.needs, hint="needs"),
        _OfVertex("(", "What needs the selected vertex", questions.needed_by, hint="needed by"),
        _OfVertex("&", "The chains between it and another", questions.chain, hint="chain"),
        Action(
            "B",
            "Apply the cut that breaks all cycles",
            editing.apply_cut,
            hint="apply the cut",
            rank=0,
            suits=lambda scene: bool(scene.arcs_to_cut),
        ),
        Action(
            "*",
            "Merge vertices by name, or leave some out",
            zooming.ask_zoom,
            hint="merge",
            rank=2,
            suits=lambda scene: scene.document.as_read.labels.are_long,
        ),
    ],
    "Compare and test yourself": [
        Action(
            "V",
            "Compare with another algorithm or order",
            comparing.ask_second_run,
            hint="compare",
            from_start=True,
            rank=4,
            in_run=True,
        ),
        Action(
            "~",
            "Go to the first difference, or the fault",
            comparing.to_difference,
            suits=lambda scene: bool(scene.comparison and scene.comparison.difference),
        ),
        Action(
            "K",
            "Check my answer, or my program's",
            checking.ask_answer,
            hint="check",
            from_start=True,
            rank=0,
            suits=lambda scene: bool(scene.program) or not scene.graph.labels.are_long,
            looks_ahead=True,
        ),
        Action(
            "Q",
            "Start or end a quiz on the run",
            quizzing.toggle_quiz,
            hint="quiz",
            from_start=True,
            rank=3,
            in_run=True,
        ),
    ],
    "Views": [
        _tab(1, hint="view", hinted_keys=f"1-{len(TABS)}", rank=2),
        *map(_tab, range(2, len(TABS) + 1)),
        Action(
            "s",
            "Choose among all representations",
            viewing.ask_view,
            hint="storage",
            rank=3,
            in_run=False,
        ),
        Action("v", "Go to a vertex by name", viewing.ask_vertex, hint="vertex", rank=3, in_run=False),
        Action("enter", "Follow a pointer or a neighbour", viewing.activate),
        Action("backspace", "Return from following", viewing.back, hinted_keys="⌫"),
        Action("i", "Incoming or outgoing neighbours", viewing.toggle_incoming),
        Action("#", "Count positions from 1 or from 0", graph_options.toggle_base),
        Action("m", "Mark or unmark the vertex for the set Y", viewing.toggle_mark),
        Action("M", "Open the subgraph G(Y), or leave it", graph_options.toggle_subgraph),
        Action("]", "Zoom the drawing, map or matrix in", partial(viewing.zoom, way=1), hinted_keys="[ ]"),
        Action("[", "Zoom the drawing, map or matrix out", partial(viewing.zoom, way=-1)),
        Action("0", "Fit the whole drawing, map or matrix", partial(viewing.zoom, way=0)),
        Action("L", "Choose the drawing's layout", viewing.ask_layout),
        _InRun("x", "Draw the residual network, or the flow", overlays.next_overlay),
        _InRun("H", "Write another table in the vertices, or none", overlays.next_numbers),
        Action("A", "Draw in plain ASCII, or not", viewing.toggle_ascii),
    ],
    "Make and change": [
        Action(
            "ctrl+n", "New graph: an empty one, or generated", generating.ask_new_graph, while_typing=True
        ),
        Action("I", "Edit the graph as text", text_editing.open_editor, hint="edit", rank=4, in_run=False),
        Action("J insert", "Add an edge or a vertex", editing.ask_addition),
        Action("W", "Change an edge's weight", editing.ask_weight, hint="weight", rank=7),
        Action("D delete", "Remove the selected edge or vertex", editing.remove),
        Action("X", "Transform: reverse, simplify, complement…", transforming.ask_transform),
        Action("Z", "Undo", editing.undo),
        Action("Y", "Redo", partial(editing.undo, way=1)),
        Action("ctrl+s", "Save the graph", saving.save, while_typing=True),
    ],
    "Take away": [
        Action(
            "e",
            "Save the trace, result, tables or drawing",
            exporting.ask_export,
            hint="save",
            looks_ahead=True,
        ),
        Action("E", "Save the graph as another file", saving_as.ask_format),
        Action("y", "Copy them to the clipboard", exporting.ask_copy, looks_ahead=True),
    ],
    "Window": [
        Action("tab", "Next pane", partial(window.next_pane, way=1), hint="pane", rank=2, while_typing=True),
        Action("shift+tab", "Previous pane", partial(window.next_pane, way=-1), while_typing=True),
        Action("z", "Give the pane the whole screen, or not", window.toggle_zoom, hint="enlarge", rank=7),
        Action("t", "Choose a theme", window.ask_theme),
        Action("ctrl+p", "Command palette", _show_palette, while_typing=True),
        Action("escape", "Cancel, or go back", window.escape, while_typing=True),
        Action("ctrl+c", "Stop the work in hand, or quit", window.interrupt, while_typing=True),
        Action("ctrl+z", "Suspend", window.suspend, while_typing=True),
        Action("? f1", "Help", _show_help, hint="help", rank=0, while_typing=True),
        Action("q", "Quit", window.quit_app, hint="quit", rank=0),
    ],
}
ACTIONS = [action for group in GROUPS.values() for action in group]
