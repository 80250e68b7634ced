"""Finding the graph among a program's objects. Each shape has a file that gives `GraphCandidate`s."""
