"""The program's lists, dicts, sets and instances: what each held at any event, and what it is called."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Contents, Entry, ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.recording import NO_EVENTS, Recording

PUSHES = (Op.PUSH, Op.PUSH_LEFT, Op.HEAP_PUSH)
POPS = (Op.POP, Op.POP_LEFT, Op.HEAP_POP, Op.REMOVE)
_CONTAINER_CLASS = re.compile(r"Queue|Stack|Heap|PQ|Deque|Frontier|Fringe")  # it goes by its variable
_MOST_HOLDERS = 4  # instances of one class; more of them are vertices, edges or entries


class Binding(NamedTuple):
    event: int
    name: str
    ref: Ref


class ProgramObjects:
    def __init__(self, recording: Recording) -> None:
        self._recording = recording
        self._table: dict[Ref, Entry] = recording.objects
        self._touches = np.flatnonzero(recording.ops >= Op.LOOP)
        self._numbers = _numbers_of(recording.subjects(self._touches))
        changing = np.flatnonzero(recording.ops[self._touches] >= Op.STORE)
        last_change = np.full(_numbers_of(self._table).max(initial=self._numbers.max(initial=0)) + 1, -1)
        last_change[self._numbers[changing]] = self._touches[changing]
        self._last_change: list[int] = last_change.tolist()

    def form(self, value: Value) -> int | None:
        """None unless it is an object."""
        return self._table[value][0] if type(value) is complex and value in self._table else None

    def class_name(self, ref: Ref) -> str:
        return self._table[ref][1]

    def first_seen(self, ref: Ref) -> int:
        return self._table[ref][2]

    def first(self, ref: Ref) -> Contents:
        return self._table[ref][3]

    def last(self, ref: Ref) -> Contents:
        return self._table[ref][4]

    def at(self, ref: Ref, event: int) -> Contents:
        """Just before an event. It must not be changed."""
        form, _, _, first, last = self._table[ref]
        if self._last_change[int(ref.real)] < event:
            return last
        recording, changes = self._recording, self.changes(ref)
        contents = dict.fromkeys(first) if form == ObjectForm.SET else first.copy()
        for change in changes[: changes.searchsorted(event)].tolist():
            contents = changed(contents, recording.op_of[change], recording.detail_of[change])
        if form == ObjectForm.DICT:  # a defaultdict makes its rows unannounced
            made = (key for key, row in last.items() if key not in contents and self.form(row) is not None)
            contents |= {key: last[key] for key in made if self.first_seen(last[key]) < event}
        return list(contents) if form == ObjectForm.SET else contents

    def changes(self, ref: Ref) -> Array:
        events, starts = self._changes_by_object
        return events[starts[int(ref.real)] : starts[int(ref.real) + 1]]

    def events_on(self, refs: Collection[Ref], *ops: int) -> Array:
        """All that change them, unless some operations are named."""
        if not refs:
            return NO_EVENTS
        wanted = np.zeros(len(self._last_change), np.bool_)
        wanted[_numbers_of(refs)] = True
        events: Array = self._touches[wanted[self._numbers]]
        done = self._recording.ops[events]
        return np.asarray(events[np.isin(done, ops) if ops else done >= Op.STORE])

    def fields(self, value: Value, event: int | None = None) -> tuple[Value, ...] | None:
        """Of a tuple, a short list, or an instance or dict that serves as one."""
        if type(value) is tuple:
            return value
        if self.form(value) not in (ObjectForm.LIST, ObjectForm.DICT, ObjectForm.INSTANCE):
            return None
        contents = self.last(value) if event is None else self.at(value, event)
        return tuple(values_in(contents))

    def field_names(self, value: Value) -> list[str]:
        is_named = self.form(value) in (ObjectForm.DICT, ObjectForm.INSTANCE)
        return [key if type(key) is str else "" for key in self.last(value)] if is_named else []

    @cached_property
    def instances(self) -> dict[str, list[Ref]]:
        """By class, in the order in which they were first seen."""
        found = defaultdict(list)
        for ref, (form, name, *_) in self._table.items():
            if form == ObjectForm.INSTANCE:
                found[name].append(ref)
        return found

    @cached_property
    def bindings(self) -> list[Binding]:
        """Each time that a list, dict or set is given a name, as a variable, a parameter or an attribute."""
        recording, found = self._recording, []
        for site in recording.sites_with(Op.BIND, Op.CALL):
            details = recording.details(events := recording.events_at(site))
            if complex in set(map(type, chain.from_iterable(details))):
                names = recording.sites[site].names
                for event, values in zip(events.tolist(), details, strict=True):
                    found += [
                        Binding(event, *named)
                        for named in zip(names, values, strict=True)
                        if self.holds(named[1])
                    ]
        for refs in self.instances.values():
            found += chain.from_iterable(map(self._attribute_bindings, refs[: _MOST_HOLDERS + 1]))
        return sorted(found, key=lambda binding: binding.event)

    @cached_property
    def names(self) -> dict[Ref, str]:
        """The first name of each."""
        first = {binding.ref: binding.name for binding in reversed(self.bindings)}
        recording = self._recording
        for site in recording.sites_with(
            Op.LOOP, Op.READ_CELL
        ):  # as in `data["edges"]`, or a class's own table
            ends = set(recording.subjects(recording.events_at(site)[[0, -1]]))
            text = recording.sites[site].text
            if len(ends) == 1 and self.holds(ref := ends.pop()) and "(" not in text:
                is_cell = recording.op_of[recording.events_at(site)[0]] == Op.READ_CELL
                name = text.rsplit("[", 2)[0] if is_cell else text
                if "[" not in name or "['" in name:
                    first.setdefault(ref, name.removeprefix("self."))
        return first

    def variable_of(self, instance: Ref) -> str | None:
        """Its first name, apart from `self`."""
        recording, found = self._recording, []
        for site in recording.sites_with(Op.BIND, Op.CALL):
            for event in recording.events_at(site)[:_MOST_HOLDERS].tolist():
                named = zip(recording.sites[site].names, recording.detail_of[event], strict=True)
                found += [(event, name) for name, value in named if value == instance and name != "self"]
        return min(found)[1] if found else None

    def holds(self, value: Value) -> bool:
        """Whether it is a list, a dict or a set."""
        return type(value) is complex and self.form(value) in (
            ObjectForm.LIST,
            ObjectForm.DICT,
            ObjectForm.SET,
        )

    def _attribute_bindings(self, instance: Ref) -> list[Binding]:
        given = [(self.first_seen(instance), pair) for pair in self.first(instance).items()]
        given += zip(
            (changes := self.changes(instance)).tolist(), self._recording.details(changes), strict=True
        )
        own = self.variable_of(instance) if _CONTAINER_CLASS.search(self.class_name(instance)) else None
        held = [(event, name, value) for event, (name, value) in given if self.holds(value)]
        return [
            Binding(event, own if own and value == held[0][2] else name, value) for event, name, value in held
        ]

    @cached_property
    def _changes_by_object(self) -> tuple[Array, Array]:
        changing = self._recording.ops[self._touches] >= Op.STORE
        numbers = self._numbers[changing]
        starts = np.append(0, np.bincount(numbers, minlength=len(self._last_change)).cumsum())
        return self._touches[changing][np.argsort(numbers, kind="stable")], starts


def items_in(contents: Contents) -> Iterable[tuple[Value, Value]]:
    """A list's keys are its indexes."""
    return contents.items() if type(contents) is dict else enumerate(contents)


def values_in(contents: Contents) -> Collection[Value]:
    values: Collection[Value] = contents.values() if type(contents) is dict else contents
    return values


def changed(contents: Contents, op: int, detail: Value) -> Contents:
    """In place, where it can be. A set is held as a dict's keys."""
    if op == Op.REFILL:
        is_set = type(contents) is dict and type(detail) is list
        return dict.fromkeys(detail) if is_set else detail.copy()
    with suppress(LookupError, ValueError, TypeError):  # code that is not recorded may have changed it too
        if op == Op.STORE:
            contents[detail[0]] = detail[1]
        elif type(contents) is dict and op == Op.ADD:
            contents[detail] = None
        elif type(contents) is dict:
            del contents[detail]
        elif op in PUSHES:
            contents.insert(0 if op == Op.PUSH_LEFT else len(contents), detail)
        else:
            del contents[-1 if op == Op.POP else contents.index(detail)]
    return contents


def _numbers_of(refs: Collection[Ref]) -> Array:
    return np.fromiter(refs, np.complex128, len(refs)).real.astype(np.intp)
