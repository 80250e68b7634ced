"""Judging a program's answer to a problem, and finding the earliest step that explains a wrong one."""
