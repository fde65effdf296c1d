"""Lines: the quantities that a tariff prices, such as a link's load or an offer's share."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpsgen.errors import quoted
from mpsgen.forms import fixed_charge, true_bill
from mpsgen.forms.auto import form_for
from mpsgen.forms.block import Block
from mpsgen.forms.connection import Mode, connect
from mpsgen.forms.fixed_charge import FixedCharge
from mpsgen.forms.placement import Placed, Placement
from mpsgen.forms.registry import block_for
from mpsgen.forms.true_bill import Resolution
from mpsgen.kinds.common.description import Description, Priced
from mpsgen.model.families import Labels
from mpsgen.model.model import Builder
from mpsgen.options import FormName, FormRefusedError, Options
from mpsgen.progress import Progress
from mpsgen.reading.faults import Location
from mpsgen.tariffs.shape import last_break
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import TariffError, UnboundedRangeError

# Every bound is a big-M too, so a much wider one would strain the solvers' tolerances, and make curves long.
_WIDENING, _MOST_WIDENING = 2, 10


class Line(NamedTuple):
    """`up_to` bounds the quantity, where anything does.

    `true_bill` is given where a solution would gain by paying more than the tariff asks. See `forms.true_bill`.
    `fixed_charge` is given where the problem's own columns pay the unit price. See `forms.fixed_charge`.
    """

    name: str
    location: Location
    tariff: Tariff
    form: FormName | None
    up_to: Fraction | None
    mode: Mode
    true_bill: Resolution | None = None
    fixed_charge: FixedCharge | None = None


def line(
    instance: Description, name: str, location: Location, priced: Priced, up_to: Fraction | None, mode: Mode
) -> Line:
    """With `up_to` cut down to what the tariff can supply."""
    tariff = instance.tariff_of(priced)
    if (capacity := tariff.capacity()) is not None and (up_to is None or capacity < up_to):
        up_to = capacity
    return Line(name, location, tariff, priced.form, up_to, mode)


def widened_range(tariff: Tariff, up_to: Fraction) -> Fraction:
    """Returns a range well beyond `up_to`, and beyond the tariff's breaks if they are near, within its capacity."""
    wide = _WIDENING * (up_to + last_break(tariff)) or Fraction(1)
    if up_to:
        wide = min(wide, _MOST_WIDENING * up_to)
    capacity = tariff.capacity()
    return wide if capacity is None else min(wide, capacity)


def widened(lines: Sequence[Line]) -> list[Line]:
    return [
        each if each.up_to is None else each._replace(up_to=widened_range(each.tariff, each.up_to)) for each in lines
    ]


def price(
    builder: Builder, instance: Description, lines: Sequence[Line], labels: Labels, options: Options, progress: Progress
) -> Placed:
    """Adds every line's tariff to the model."""
    placement = Placement()
    known: dict[tuple[object, ...], int] = {}  # lines with the same tariff and range share one block
    blocks: list[int] = []
    for number, each in enumerate(lines):
        _, _, tariff, form, up_to, mode, resolution, fixed = each
        form = "short" if options.widened else form or options.form
        if mode == "column" and form in ("short", "auto") and up_to and tariff.has_one_price:
            most = up_to if (capacity := tariff.capacity()) is None else min(up_to, capacity)
            blocks.append(
                placement.add_column(number, float(tariff.unit_price or 0), most.numerator / most.denominator)
            )
            continue
        key: tuple[object, ...] = id(tariff), form, up_to and up_to.as_integer_ratio(), mode, resolution
        if fixed:
            key = fixed.charge, fixed.capacity
        if key not in known:
            if len(known) % 256 == 0:
                progress(f"pricing {number:,} of {len(lines):,}")
            if form == "auto":
                form = "short" if resolution else form_for(tariff, up_to)
            block = _block(instance, each, form, options)
            top = math.inf if up_to is None else float(up_to)
            known[key] = placement.add(block, connect(block, mode, tariff.free_surplus, top), form)
        blocks.append(known[key])
    return placement.place(builder, np.array(blocks, np.int64), labels)


def _block(instance: Description, line: Line, form: FormName, options: Options) -> Block:
    if line.fixed_charge:
        return fixed_charge.block(line.fixed_charge.charge, line.fixed_charge.capacity)
    try:
        if line.true_bill is not None and line.up_to is not None:
            return true_bill.block(form, line.tariff, line.up_to, line.true_bill)
        return block_for(form, line.tariff, line.up_to, options)
    except UnboundedRangeError as error:
        cause = (
            f"column {quoted(line.name)} needs an upper bound for this tariff in the {form} form, "
            "and the model implies none. Bound it in the model, or give the tariff a max_quantity"
        )
        raise FormRefusedError(instance.tell(line.location, cause)) from error
    except TariffError as error:
        raise FormRefusedError(instance.tell(line.location, str(error))) from error
