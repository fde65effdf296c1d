"""The search for the restrictions that make an instance infeasible. Restrictions go by their positions.

To lift a restriction is to take its key out of the instance. That does not always widen the choice of plans: under
`exact`, a purchase without its `closing_stock` must end with no stock at all. Restrictions that conflict once all
others are lifted may therefore be innocent. So this search lifts as few as it can, and all that it returns rests on a
solve of just the instance that the claim is about.
"""

from collections.abc import Callable, Iterator
from typing import TypeAlias

Lifted: TypeAlias = frozenset[int]

_TRIED_SINGLY = 8  # halving so small a batch saves few solves, and one of its members might undo another's help


def correction_sets(lifted: Lifted, is_feasible: Callable[[Lifted], bool]) -> Iterator[Lifted]:
    """Ever smaller parts of `lifted` whose lifting still makes the instance feasible. None of the last can be spared.

    This is a deletion filter: ever smaller batches are put back if the instance stays feasible. The first are put back
    first, so those that remain are the last that will do.
    """
    before = None
    while lifted != before:  # putting one back may make another dispensable that was not
        before, batches = lifted, [sorted(lifted)]
        while batches:
            batch = batches.pop()
            if is_feasible(lifted.difference(batch)):
                lifted = lifted.difference(batch)
                yield lifted
            elif len(batch) > 1:
                batches += reversed(_halves(batch))


def remedies(candidates: list[int], lifted: Lifted, is_feasible: Callable[[Lifted], bool]) -> Iterator[int]:
    """Candidates that each make the instance feasible, if lifted along with `lifted`."""
    if len(candidates) <= _TRIED_SINGLY:
        yield from (each for each in candidates if is_feasible(lifted | {each}))
    elif is_feasible(lifted.union(candidates)):
        for half in _halves(candidates):
            yield from remedies(half, lifted, is_feasible)


def _halves(batch: list[int]) -> tuple[list[int], list[int]]:
    return batch[: len(batch) // 2], batch[len(batch) // 2 :]
