"""CSV files and workbooks as entries: rows whose cells have been given their keys, and whose numbers their units.

    sheets --guess--> layout --read--> entries

`sheets` opens files. A `layout` says, as plain data, how each table is read, and `table` and `entries` read by it.
Every heuristic is in `guess`, which makes a layout where the user gives none. A kind of problem supplies the keys and
their usual headers, as the types of `vocabulary`, and makes its records from the entries.
"""
