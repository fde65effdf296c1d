"""The names that linopy writes with `explicit_coordinate_names=True`, such as `ship(Oslo,2)#7`.

linopy cleans a variable's name, but leaves the signs in its coordinates. A hyphen, a date or a negative number there
breaks an LP file. An MPS file has the same names, and a sign means nothing in it.
"""

import re
from pathlib import Path

from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import ModelFileError

_NAME = re.compile(r"(?<!\S)[^\s(]*+\((?=[^\s+-]*+[+-])\S*\)#[0-9]+")  # with a sign after its opening bracket


def refuse_signs_in_coordinates(text: str, path: Path) -> None:
    """Raises an error at the first such name. Call it on an LP file of linopy's that could not be read."""
    if found := _NAME.search(text):
        cause = (
            f"linopy wrote the name {quoted(found[0])}, but in LP a + or - ends a name. Its MPS file can be read, and "
            'has the same names: write it with to_file("model.mps", explicit_coordinate_names=True)'
        )
        raise ModelFileError(path, text.count("\n", 0, found.start()) + 1, cause)
