"""What can be asked of an overlay: what if nothing can be bought under one of its costs."""

from collections import defaultdict
from decimal import Decimal
from fractions import Fraction

from mpsgen.errors import InputError
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.variations import COSTLIEST, Variation, Variations, left_out, refuse_unknown
from mpsgen.kinds.overlay.description import Cost, Overlay
from mpsgen.kinds.overlay.falling_costs import with_exact_stated
from mpsgen.kinds.overlay.quantities import priced_quantities

_INSTEAD = "Try --without NAME, which holds what a cost prices at 0, or change your model"


class OverlayVariations(Variations[Overlay]):
    place_noun = "quantity"

    def without(self, name: str) -> Variation:
        """Returns the overlay with what a cost prices held at 0. A cost goes by its `name`, or else its `column`."""
        refuse_unknown("cost", name, filter(None, map(_name_of, self.instance.costs)))
        costs = [left_out(self.instance, cost) if _name_of(cost) == name else cost for cost in self.instance.costs]
        return Variation(f"without {name}", with_exact_stated(self.instance.model_copy(update={"costs": tuple(costs)})))

    def with_max_vendors(self, count: int) -> Variation:
        raise InputError(f"--max-vendors is for purchases: an overlay has no vendors. {_INSTEAD}")

    def scaled(self, factor: Decimal) -> Variation:
        raise InputError(f"--scale multiplies needs, and mpsgen cannot tell which rows of your model are. {_INSTEAD}")

    def usual(self, plan: Plan) -> list[Variation]:
        if not plan.lines:
            return []
        paid: defaultdict[str, Fraction] = defaultdict(Fraction)
        for quantity, line in zip(priced_quantities(self.instance, list(plan.columns)), plan.lines, strict=True):
            if line.load and (name := _name_of(self.instance.costs[quantity.cost])):
                paid[name] += abs(line.cost)
        costliest = sorted(filter(paid.get, paid), key=lambda name: -paid[name])
        return [self.without(name) for name in costliest[:COSTLIEST]]


def _name_of(cost: Cost) -> str | None:
    return cost.name or cost.column
