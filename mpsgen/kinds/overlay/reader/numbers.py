"""Numbers as model files spell them."""

from typing import Annotated

import numpy as np
from pydantic import FailFast, TypeAdapter, ValidationError

from mpsgen.arrays import Floats

NUMBER = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
INFINITE = 1e20  # most solvers take a bound of this size for none

# It rounds exactly as `float` does, and is three times as fast on numbers of 17 digits.
_FLOATS = TypeAdapter(Annotated[list[float], FailFast()])


def all_as_numbers(texts: list[str]) -> Floats | None:
    """Returns the texts as floats, or None if any is neither a decimal number nor an infinity."""
    try:
        numbers = np.fromiter(_FLOATS.validate_python(texts), float, len(texts))
    except ValidationError:
        return None
    return None if np.isnan(numbers).any() or "_" in "".join(texts) else numbers  # pydantic also takes "nan" and "1_0"
