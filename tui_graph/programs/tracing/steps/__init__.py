"""From a program's events to the steps of a trace: which are steps, how they nest, and their words."""
