"""The small exact corrections that make rounded numbers satisfy the equations that the true ones do."""

import heapq
from collections.abc import Callable, Hashable, Iterable, Mapping
from fractions import Fraction
from typing import Any, Generic, NamedTuple, TypeVar

Key = TypeVar("Key", bound=Hashable)


class Equation(NamedTuple, Generic[Key]):
    """The corrections, each times its number in `terms`, must add up to `missing`."""

    terms: Mapping[Key, Fraction]
    missing: Fraction


def corrections(equations: Iterable[Equation[Key]], preference: Callable[[Key], Any]) -> dict[Key, Fraction]:
    """Solves the equations by Gaussian elimination, and passes over any that earlier ones leave no freedom for.

    Each equation is solved for the unknown of the highest `preference`, and unknowns that are left over stay 0.
    """
    solved: list[tuple[Key, dict[Key, Fraction], Fraction]] = []  # unknown = value - sum of factor * other unknown
    rank: dict[Key, int] = {}
    for terms, missing in equations:
        row = {key: factor for key, factor in terms.items() if factor}
        waiting = sorted(rank[key] for key in row if key in rank)
        while waiting:
            unknown, others, value = solved[heapq.heappop(waiting)]
            if not (times := row.pop(unknown, 0)):
                continue
            missing -= times * value
            for key, factor in others.items():
                if key not in row and key in rank:
                    heapq.heappush(waiting, rank[key])
                row[key] = row.get(key, 0) - times * factor
        if row := {key: factor for key, factor in row.items() if factor}:
            unknown = max(row, key=preference)
            divisor = row.pop(unknown)
            rank[unknown] = len(solved)
            solved.append((unknown, {key: factor / divisor for key, factor in row.items()}, missing / divisor))

    found: dict[Key, Fraction] = {}
    for unknown, others, value in reversed(solved):
        found[unknown] = value - sum(factor * found.get(key, 0) for key, factor in others.items())
    return {key: value for key, value in found.items() if value}
