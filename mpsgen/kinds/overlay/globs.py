"""Globs over the names of the base model's columns."""

import fnmatch
import re
from collections.abc import Iterator, Sequence

from mpsgen.kinds.common.glob_match import GlobMatch
from mpsgen.kinds.overlay.description import Overlay


def names_matching(glob: str, names: Sequence[str]) -> list[str]:
    """Returns the names that a glob matches, in their order. Brackets are first tried literally, as in `x[1,*]`."""
    for spelling in (glob.replace("[", "[[]"), glob):
        if found := list(filter(re.compile(fnmatch.translate(spelling)).match, names)):
            return found
    return []


def glob_matches(overlay: Overlay, column_names: Sequence[str]) -> Iterator[GlobMatch]:
    """Yields what each glob of each cost matches. A text that is a column's name is no glob."""
    known = set(column_names)
    for index, cost in enumerate(overlay.costs):
        given = cost.column or cost.sum or ()
        for glob in dict.fromkeys([given] if isinstance(given, str) else given):
            if glob not in known:
                columns = tuple(names_matching(glob, column_names))
                yield GlobMatch(index, cost.name, glob, len(columns), columns)
