"""The imports among the modules of a Python package."""
