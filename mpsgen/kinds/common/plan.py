"""A plan, in the user's own names. docs/plans.md gives the shape of its JSON."""

import dataclasses
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from mpsgen.kinds.common.plan_fields import PlanFields


@dataclasses.dataclass(frozen=True)
class Plan(PlanFields):
    """What to do, audited against the instance and priced exactly; or why nothing can be done.

    The cost of a purchase is the total of its invoices, plus holding, plus the cost of unmet need, plus the cost of any
    line that is paid for although its vendor gets no order, such as installed stock. That of a network is the cost of
    its lines. That of an overlay is `base_objective` plus the cost of its lines, or less it where `maximise` holds.

    Attributes:
        instance: The instance's name.
        kind: `network`, `purchase` or `overlay`.
        status: `optimal` if that is proved, `feasible`, `infeasible`, or `unknown` if no plan was found in time.
        cost: The cost, repriced exactly from the instance. Where `maximise` holds, it is a net gain, as are `bound`
            and `solver_cost`.
        maximise: The user's own model is a maximisation.
        bound: No plan is better than this.
        gap: How far the cost may be from the optimum, as a share of the cost.
        solver: The solver that found the plan.
        solver_cost: That solver's own value of it.
        timed_out: The time limit ended the search, and not a gap that was asked for.
        lines: Each link, priced column, or offer in each period in which it can be ordered.
        routes: The routes of a network's demands.
        vendors: The vendors that a purchase uses.
        columns: The values of an overlay's own columns.
        shortfalls: What an infeasible instance cannot meet.
        limits: The limits that cause this, as sentences.
        notes: What else is worth knowing about the plan.
        warnings: What was warned of on the way.
        invoices: A purchase's orders, by vendor and period.
        stock: Each item in each period, in a purchase that has periods or stock.
        unmet: The need that goes unmet at a price.
        currency: The currency of all costs, if the instance names one.
        by_hand: What simple rules would cost instead.
        base_objective: The objective of an overlay's own model, with its constant and without the tariffs.
            The coefficients that a cost replaces count as 0.

    Example:
        >>> import mpsgen
        >>> plan = mpsgen.solve("dozen")
        >>> plan.status, plan.cost
        ('optimal', Fraction(30, 1))
    """

    def _repr_html_(self) -> str:
        """Returns the summary and the lines, which a notebook shows in place of all fields."""
        from mpsgen.kinds.common.present_alone import as_html  # only a notebook needs the reports here

        return as_html(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """Prints the same as plain text, for IPython."""
        from mpsgen.kinds.common.present_alone import as_text

        printer.text(as_text(self))


def as_data(value: object) -> Any:
    """Returns any result of mpsgen as the plain data that `--json` prints.

    Args:
        value: A plan, a verification or any other result, or a list of them.

    Returns:
        Dictionaries, lists, texts and numbers. An exact number becomes an int if it is whole, and a float if not.

    Example:
        >>> as_data([Fraction(3), Fraction(1, 4)])
        [3, 0.25]
    """
    if dataclasses.is_dataclass(value):
        names = [each.name for each in dataclasses.fields(value) if each.repr]
        return {name: as_data(getattr(value, name)) for name in names}
    if isinstance(value, Mapping):
        return {key: as_data(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [as_data(item) for item in value]
    if isinstance(value, Fraction | Decimal):
        return int(value) if value == int(value) else float(value)
    return value
