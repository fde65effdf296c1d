"""Reads the values that a caller has in Python, which may be those of NumPy or pandas."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np


def plain_value(value: Any) -> Any:
    """Returns a value in Python's own types, with tuples for lists and with the key `from_` spelled as in a file."""
    if isinstance(value, np.floating):
        return float(str(value))  # so that the float32 0.1 stays 0.1
    if isinstance(value, np.generic) or (isinstance(value, np.ndarray) and not value.ndim):
        return value.item()
    if isinstance(value, Mapping):
        return {"from" if key == "from_" else key: plain_value(each) for key, each in value.items()}
    if isinstance(value, list | tuple | np.ndarray | Iterator):
        return tuple(map(plain_value, value))
    if hasattr(value, "columns") and hasattr(value, "to_dict"):  # a DataFrame, with a record in each row
        return plain_value(value.to_dict("records"))
    return value
