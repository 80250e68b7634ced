"""The layouts that need no algorithm. `algorithms/layouts.py` names them all."""
