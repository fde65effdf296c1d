"""An SNDlib network as its file states it, native or XML. `importing.py` gives it its meaning."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from mpsgen.errors import InputError, quoted


@dataclass
class SndLink:
    """`place` is the file and line, for messages. A module's capacity is None where it is UNLIMITED."""

    place: str
    name: str
    source: str
    target: str
    installed_capacity: Decimal
    installed_cost: Decimal
    routing_cost: Decimal
    setup_cost: Decimal
    modules: list[tuple[Decimal | None, Decimal]]


@dataclass
class SndDemand:
    place: str
    name: str
    source: str
    target: str
    unit: Decimal
    value: Decimal
    max_hops: Decimal | None
    paths: list[list[str]] = field(default_factory=list)


@dataclass
class SndNetwork:
    nodes: dict[str, tuple[Decimal, Decimal] | None] = field(default_factory=dict)
    links: list[SndLink] = field(default_factory=list)
    demands: list[SndDemand] = field(default_factory=list)


def parse_number(text: str, place: str, what: str) -> Decimal:
    if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", text, re.ASCII):
        raise InputError(f"{place}: {what} must be a number, got {quoted(text)}")
    return Decimal(text)


def parse_limit(text: str, place: str, what: str) -> Decimal | None:
    """Returns the number, or None for UNLIMITED."""
    return None if text.upper() == "UNLIMITED" else parse_number(text, place, what)
