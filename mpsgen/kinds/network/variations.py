"""What can be asked of a network: what if a link is left out, or demands are lower or higher."""

import math
from decimal import Decimal

from mpsgen.errors import InputError
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.variations import (
    COSTLIEST,
    USUAL_SCALES,
    Variation,
    Variations,
    left_out,
    refuse_unknown,
    scale_in_words,
    with_scaled,
)
from mpsgen.kinds.network.description import Demand, Network


class NetworkVariations(Variations[Network]):
    place_noun = "link"

    def without(self, name: str) -> Variation:
        """Returns the network in which the link carries nothing. It stays, so that listed paths remain valid."""
        names = self.instance.link_names()
        refuse_unknown("link", name, names)
        links = list(self.instance.links)
        place = names.index(name)
        links[place] = left_out(self.instance, links[place])
        return Variation(f"without {name}", self._changed(links=tuple(links)))

    def with_max_vendors(self, count: int) -> Variation:
        raise InputError("--max-vendors is for purchases: a network has no vendors. Try --without LINK or --scale")

    def scaled(self, factor: Decimal) -> Variation:
        demands = tuple(with_scaled(each, "amount", _scaled_amount(each, factor)) for each in self.instance.demands)
        return Variation(scale_in_words("demands", factor), self._changed(demands=demands))

    def usual(self, plan: Plan) -> list[Variation]:
        costliest = sorted((line for line in plan.lines if line.load), key=lambda line: -line.cost)[:COSTLIEST]
        return [*(self.without(line.name) for line in costliest), *map(self.scaled, USUAL_SCALES)]

    def _changed(self, **changes: object) -> Network:
        """Returns the changed network, without the promise about loads that was made for the original."""
        return self.instance.model_copy(update={**changes, "assume_load_at_most": None})


def _scaled_amount(demand: Demand, factor: Decimal) -> Decimal:
    """Returns the scaled amount, rounded up to whole lots if the demand travels in them."""
    amount = demand.amount * factor
    return math.ceil(amount / demand.unit) * demand.unit if demand.split == "whole" else amount
