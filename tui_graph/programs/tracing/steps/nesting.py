"""Keeping track of the calls and loops that are under way, so that each step gets its depth."""

from collections.abc import Callable

from tui_graph.programs.tracing.child.protocol import MODULE_FRAME, Op
from tui_graph.programs.tracing.recording import Recording
from tui_graph.programs.tracing.steps.step_list import NONE, About, Act, Level, StepList

_LEADING = (Act.LOOK, Act.POP, Act.LEAF_CALL)  # such a step may stand for the turn of a loop that it begins


class OpenLevels:
    def __init__(self, recording: Recording, add_heading: Callable[[Level, int], None]) -> None:
        self._recording, self._add_heading = recording, add_heading
        self._loop_counts = [None if site.loops is None else len(site.loops) + 1 for site in recording.sites]
        self.top, self.steps, self._is_setting_up = Level(None, 0), StepList(), False
        self._frames: dict[int, list[Level]] = {MODULE_FRAME: [self.top]}  # its call, and then its loops

    def add(self, event: int, act: int, level: Level, subject: int = NONE, about: int = About.VERTEX) -> int:
        """A step of the setup is about nothing, or the drawing would show every vertex as reached."""
        depth = level.depth if level.depth != NONE else self.depth_in(level, leads=act in _LEADING)
        return self.steps.add(event, act, depth, NONE if self._is_setting_up else subject, about)

    def at(self, event: int) -> Level:
        """The level that an event falls in."""
        levels = self._frames.get(self._recording.frame_of[event]) or self._begun_earlier(event)
        if (count := self._loop_counts[self._recording.site_of[event]]) and count < len(levels):
            del levels[count:]
        return levels[-1]

    def begin_turn(self, event: int) -> Level:
        levels = self._frames.get(self._recording.frame_of[event]) or self._begun_earlier(event)
        if not (count := self._loop_counts[self._recording.site_of[event]]):
            return levels[-1]
        del levels[count - 1 :]
        while len(levels) < count - 1:  # loops that began before the first step
            levels.append(levels[-1])
        levels.append(level := Level(levels[-1], event))
        return level

    def begin_call(self, event: int) -> Level:
        recording = self._recording
        before = recording.frame_of[event - 1] if event else MODULE_FRAME
        levels = self._frames.get(before)
        has_left = event and recording.op_of[event - 1] in (Op.RETURN, Op.YIELD)
        caller = (
            (levels[0].parent or self.top if has_left else self.at(event - 1))
            if levels and event
            else self.top
        )
        self._frames[recording.frame_of[event]] = [level := Level(caller, event, is_call=True)]
        return level

    def end_call(self, event: int) -> Level:
        """The frame is kept until the next call, which may need to know its caller."""
        levels = self._frames.get(self._recording.frame_of[event]) or self._begun_earlier(event)
        del levels[1:]
        return levels[0]

    def begin_setup(self, event: int) -> None:
        self.steps.add(event, Act.SETUP, 0)
        self.top.depth, self._is_setting_up = 1, True

    def end_setup(self) -> int:
        """What is under way adds no depth from here on. It gives the number of the next step."""
        self._is_setting_up = False
        for level in (level for levels in self._frames.values() for level in levels):
            level.depth, level.is_call = 0, False
        return len(self.steps)

    def depth_in(self, level: Level, *, leads: bool = False) -> int:
        """For a new step. Any levels around it that have no step yet are given theirs."""
        if level.depth != NONE:
            return level.depth
        if leads and not level.is_call and level.parent and (depth := level.parent.depth) != NONE:
            level.depth = depth + 1  # by far the commonest case
            return depth
        unopened = [level]
        while (parent := unopened[-1].parent) and parent.depth == NONE:
            unopened.append(parent)
        depth = parent.depth if parent else 0
        for outer, inner in zip(reversed(unopened), [*reversed(unopened[:-1]), None], strict=True):
            is_led = not outer.is_call and (inner.is_call if inner else leads or self._is_while(outer))
            if not is_led:
                self._add_heading(outer, depth)
            outer.depth = depth + 1
            depth += not is_led
        return depth

    def _is_while(self, level: Level) -> bool:
        return not self._recording.site(level.event).names

    def _begun_earlier(self, event: int) -> list[Level]:
        self._frames[self._recording.frame_of[event]] = levels = [self.top]
        return levels
