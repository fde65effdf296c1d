"""Gives each tariff in a model a prefix for its names that no other name there starts with."""

import re
from collections import Counter
from typing import Any
from weakref import WeakKeyDictionary

from mpsgen.adapters.base import Adapter

_LONGEST_STEM = 60  # PuLP writes no name of over 100 characters to an LP file

# By model, the highest number that each stem has. Reading a model's names takes long, so that is done only once.
_highest: WeakKeyDictionary[Any, Counter[str]] = WeakKeyDictionary()


def next_prefix(adapter: Adapter, name: str | None) -> str:
    """Returns a prefix such as steel_1. It has only the characters that every library and file format takes."""
    stem = "_".join(re.findall(r"[A-Za-z0-9]+", name or ""))[:_LONGEST_STEM].rstrip("_") or "tariff"
    if stem[0].isdigit() or re.match(r"(?i)e(\d|_|$)|inf|nan", stem):  # an LP file would read a number there
        stem = f"tariff_{stem}"
    if adapter.model not in _highest:
        _highest[adapter.model] = _highest_numbers(adapter)
    numbers = _highest[adapter.model]
    numbers[stem] += 1
    return f"{stem}_{numbers[stem]}"


def _highest_numbers(adapter: Adapter) -> Counter[str]:
    numbers: Counter[str] = Counter()
    for name in adapter.names():
        for found in re.finditer(r"_(\d{1,9})(?=_|$)", name):
            stem = name[: found.start()]
            numbers[stem] = max(numbers[stem], int(found[1]))
    return numbers
