"""The program's tables, containers and running totals, under its own names."""
