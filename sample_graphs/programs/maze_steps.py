"""Breadth-first search in a maze, with a bug.

Try: tui-graph debug maze_steps.py --as distances
"""

from collections import deque

MAZE = [
    "....",
    ".##.",
    "....",
]


def steps_from(start):
    steps = {start: 0}
    waiting = deque([start])
    while waiting:
        row, col = waiting.pop()
        for down, right in (0, 1), (1, 0), (0, -1), (-1, 0):
            r, c = row + down, col + right
            inside = 0 <= r < len(MAZE) and 0 <= c < len(MAZE[0])
            if inside and MAZE[r][c] != "#" and (r, c) not in steps:
                steps[r, c] = steps[row, col] + 1
                waiting.append((r, c))
    return steps


print(steps_from((0, 0))[0, 3])
