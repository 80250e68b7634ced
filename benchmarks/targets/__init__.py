"""The project's targets for speed and memory, on a million edges and on ten million."""

from importlib import import_module

PARTS = ("runs", "processes", "repaint", "start")


def main() -> None:
    for name in PARTS:
        part = import_module(f"{__name__}.{name}")
        print(f" {name}: {part.__doc__}")
        part.main()
