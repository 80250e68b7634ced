"""The value of a variable at any event, found in an index of its bindings."""

from collections import defaultdict
from functools import cache

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Op, Value
from tui_graph.programs.tracing.recording import Recording

UNBOUND = object()
_EVENT_BITS = 32


class ProgramVariables:
    def __init__(self, recording: Recording) -> None:
        self._recording = recording
        self._index, self.is_local = cache(self._indexed), cache(self._is_local)
        # For each scope and name: the sites that bind it, and its place among the values of each.
        self._binders: dict[tuple[int, str], list[tuple[int, int]]] = defaultdict(list)
        for number in sorted(recording.sites_with(Op.BIND, Op.ITERATE, Op.CALL)):
            site = recording.sites[number]
            for place, name in enumerate(site.names):
                self._binders[self._declared_owner(site.scope, name), name].append((number, place))

    def own_names(self, scope: int) -> list[str]:
        """In the order of the code."""
        return [name for owner, name in self._binders if owner == scope]

    def owner(self, scope: int | None, name: str) -> int | None:
        """The scope whose variable a name is, seen from this one."""
        while scope is not None and (scope, name) not in self._binders:
            scope = self._recording.scopes[scope].parent
        return scope

    def _is_local(self, scope: int, name: str) -> bool:
        """Whether each call has one of its own, which nothing else assigns to."""
        binders = self._binders.get((scope, name), ())
        return bool(binders) and all(self._recording.sites[site].scope == scope for site, _ in binders)

    def value(self, name: str, event: int) -> Value:
        """As an event leaves it, seen from where that happens."""
        return self.values(name, np.array([event]))[0]

    def values(self, name: str, events: Array) -> list[Value]:
        """For events of one site."""
        details = self._recording.detail_of
        return [UNBOUND if at < 0 else details[at][place] for at, place in self.bindings(name, events)]

    def bindings(self, name: str, events: Array) -> list[tuple[int, int]]:
        """For each, the event that bound the name, or -1, and the place among its values."""
        site = self._recording.site(events[0])
        if (owner := self.owner(site.scope, name)) is None:
            return [(-1, 0)] * len(events)
        in_comprehension = any(self._recording.sites[loop].is_private for loop in site.loops or ())
        is_own = self.is_local(site.scope, name)
        keys, places = self._index(owner, name, is_own, in_comprehension)
        frames = self._recording.frames[events].astype(np.int64) * is_own
        at = keys.searchsorted(frames << _EVENT_BITS | events, "right") - 1
        found = np.where(keys[at] >> _EVENT_BITS == frames, keys[at] & (2**_EVENT_BITS - 1), -1)
        return list(zip(found.tolist(), places[at].tolist(), strict=True))

    def first_numbers(self, before: int) -> dict[str, int]:
        """Each name's latest whole number before an event, of those that are assigned or passed in."""
        recording, found = self._recording, []
        for site in recording.sites_with(Op.BIND, Op.CALL):
            events = recording.events_at(site)
            for event in events[: events.searchsorted(before, "right")][-1:].tolist():
                named = zip(recording.sites[site].names, recording.detail_of[event], strict=True)
                found += [(event, name, value) for name, value in named if type(value) is int]
        return {name: value for _, name, value in sorted(found, key=lambda one: one[0])}

    def _declared_owner(self, scope: int, name: str) -> int:
        scopes = self._recording.scopes
        is_global = name in scopes[scope].global_names
        while (parent := scopes[scope].parent) is not None and (
            is_global or name in scopes[scope].nonlocal_names
        ):
            scope = parent
        return scope

    def _indexed(self, owner: int, name: str, by_frame: bool, with_private: bool) -> tuple[Array, Array]:
        keys, places = [np.array([-1])], [np.array([0])]
        for site, place in self._binders[owner, name]:
            if with_private or not self._recording.sites[site].is_private:
                events = self._recording.events_at(site)
                keys.append(
                    self._recording.frames[events].astype(np.int64) * by_frame << _EVENT_BITS | events
                )
                places.append(np.full(len(events), place))
        order = np.argsort(joined := np.concatenate(keys), kind="stable")
        return joined[order], np.concatenate(places)[order]
