"""Choosing the textbook whose conventions the algorithms follow."""

from dataclasses import replace
from functools import partial

from tui_graph.algorithms.books import BOOKS, book_options
from tui_graph.ui.commands.action import Action
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.running import start_run


def book_actions() -> list[Action]:
    """For the palette. A book is chosen too seldom to have a key."""
    titles = {book: f"Follow the conventions of the textbook {book}" for book in BOOKS}
    titles[""] = "Follow no textbook's conventions"
    return [Action("", title, partial(follow_book, book=book)) for book, title in titles.items()]


def follow_book(context: CommandContext, book: str) -> None:
    """No book is an empty name. The run in view is made again if books differ about it."""
    session, request = context.session, context.session.scene.request
    session.preferences.remember_book(book)
    said = f"Runs now follow {book or 'no textbook'}."
    if not (options := book_options(book, request.algorithm.name)):
        session.say(f"{said} That changes nothing in {request.algorithm.name}.")
        return
    request = replace(request, given={**request.given, **options})
    if session.scene.index:
        start_run(context, request, message=said)
    else:
        session.change(request=request, message=said)
