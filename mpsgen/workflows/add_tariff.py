"""mpsgen.add_tariff: a tariff inside the user's own model, which is an object of another library."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from pydantic import ValidationError

from mpsgen import limits
from mpsgen.adapters.prefixes import next_prefix
from mpsgen.adapters.priced import PricedQuantity
from mpsgen.adapters.pricing import fragment_for
from mpsgen.adapters.registry import adapter_for
from mpsgen.errors import InputError, quoted, warn
from mpsgen.options import FormName, Options
from mpsgen.reading.python_values import plain_value
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import Amount, exact


def add_tariff(
    model: Any,
    quantity: Any,
    tariff: Tariff | Mapping[str, Any],
    *,
    form: FormName = "auto",
    up_to: Amount | None = None,
    name: str | None = None,
) -> PricedQuantity:
    """Adds the columns and rows that price a quantity to your model. Its objective is left for you to set.

    Args:
        model: A model of PuLP, Pyomo, gurobipy, highspy, PySCIPOpt or linopy.
        quantity: A variable or a linear expression of that library. In linopy it may have dimensions, and each element
            then gets its own copy of the tariff. It is held at 0 or above.
        tariff: A `Tariff`, or a dictionary of its keys.
        form: How the tariff becomes columns and rows, as in `emit`.
        up_to: The most that the quantity may be. Without it, the bounds that the variables have now are taken. It is
            needed where the form needs a bound, and neither they nor the tariff give one.
        name: Starts the names of the new columns and rows, and stands for the quantity in messages.

    Returns:
        Its `cost` is an expression for your objective or your rows, and after a solve its `bought()` is the order.

    Raises:
        InputError: If the tariff cannot be added. The model is then as it was.

    Example:
        >>> import highspy
        >>> model = highspy.Highs()
        >>> model.silent()
        >>> eggs = add_tariff(model, model.addVariable(lb=23), {"packs": [{"size": 12, "price": 10}]})
        >>> _ = model.minimize(eggs.cost)
        >>> eggs.bought().counts
        (Fraction(2, 1),)
    """
    subject = "add_tariff" if name is None else f"add_tariff for {quoted(str(name))}"
    try:
        adapter, checked = adapter_for(model, quantity), _checked(tariff)
        if form == "sos2" and adapter.why_no_sets:
            raise InputError(f"{adapter.why_no_sets}. Use another form, such as choice")
        fragment, remarks = fragment_for(checked, Options(form), *adapter.bounds(), _checked_bound(up_to))
        for remark in remarks:  # before the model changes, since a warning may be set to raise
            warn(f"{subject}: {remark}")
        prefix = next_prefix(adapter, None if name is None else str(name))
        return PricedQuantity(adapter.add(fragment, prefix), checked, str(name or prefix), adapter)
    except InputError as error:
        raise InputError(f"{subject}: {error}") from error.__cause__


def _checked(tariff: object) -> Tariff:
    if isinstance(tariff, Tariff):
        return tariff
    if not isinstance(tariff, Mapping):
        raise InputError(f"the tariff must be a Tariff or a dictionary of its keys, got {type(tariff).__name__}")
    try:
        return Tariff.model_validate(plain_value(tariff))
    except ValidationError as error:
        faults = [
            f"{'.'.join(map(str, ('tariff', *each['loc'])))}: {each['msg'].removeprefix('Value error, ')}"
            for each in error.errors()
        ]
        raise InputError("; ".join(faults[: limits.ERRORS_SHOWN])) from None


def _checked_bound(up_to: Amount | None) -> Fraction | None:
    if up_to is None or (isinstance(up_to, float) and up_to == math.inf):
        return None
    try:
        bound = exact(up_to if isinstance(up_to, Fraction) else float(up_to))
    except (ValueError, TypeError, OverflowError):
        bound = Fraction(-1)
    if not 0 <= bound < limits.LARGEST_NUMBER:
        raise InputError(f"up_to must be one number, from 0 to below 1e15, got {quoted(str(up_to))}")
    return bound
