"""What runs in the person's own Python. It is copied there, so it uses the standard library alone.

`compiling` rewrites the program, and the process then starts afresh on the compiled file. No frame of ours
lies beneath the program, so its recursion limit, tracebacks and exit are the interpreter's own.
"""
