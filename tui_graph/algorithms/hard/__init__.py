"""Problems for which no fast method is known: exact searches, and heuristics to set beside them."""
