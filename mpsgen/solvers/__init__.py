"""One file a solver: how to run it on a file, read its log, and read its solution."""
