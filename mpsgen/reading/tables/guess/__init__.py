"""Guesses the layout of tables. Every heuristic is a rule: a pure function from a `Draft` to its `Finding`s.

`book` decides which sheet holds what, and `header` where its header is. A kind of problem then runs its ordered list of
rules, most of which are in `shapes`, `keys`, `body` and `titles`. `verdict` alone decides which findings are warned of.
"""
