"""Whether two graphs are the same but for the names of their vertices."""
