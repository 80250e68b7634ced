"""A run as one HTML file: what the run recorded, and a player for it."""
