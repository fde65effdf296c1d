"""The part of a plan that only a network has."""

from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Route:
    """An `amount` of a demand, and the nodes and links that it passes."""

    demand: str
    amount: Fraction
    nodes: tuple[str, ...]
    links: tuple[str, ...]
