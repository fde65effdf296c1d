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
_BLOCKS_PER_PROGRESS = 256  # a line of progress for every block would slow the cheap ones


class Line(NamedTuple):
    """A quantity and its tariff. `up_to` bounds the quantity, where anything does.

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
    """Returns the line of a priced record, with `up_to` cut down to what its tariff can supply."""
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
        may_be_one_column = mode == "column" and form in ("short", "auto")
        if may_be_one_column and up_to and tariff.has_one_price:  # a linear cost needs no block
            most = up_to if (capacity := tariff.capacity()) is None else min(up_to, capacity)
            upper = most.numerator / most.denominator  # quicker than float()
            blocks.append(placement.add_column(number, float(tariff.unit_price or 0), upper))
            continue
        key: tuple[object, ...] = id(tariff), form, up_to and up_to.as_integer_ratio(), mode, resolution
        if fixed:
            key = fixed.charge, fixed.capacity
        if key not in known:
            if len(known) % _BLOCKS_PER_PROGRESS == 0:
                progress(f"pricing {number:,} of {len(lines):,}")
            known[key] = _add_block(placement, instance, each, form, options)
        blocks.append(known[key])
    return placement.place(builder, np.array(blocks, np.int64), labels)


def _add_block(placement: Placement, instance: Description, line: Line, form: FormName, options: Options) -> int:
    """Adds the block of a line's tariff, connected to its quantity, and returns the block's number."""
    if form == "auto":
        form = "short" if line.true_bill else form_for(line.tariff, line.up_to)
    block, top = _block(instance, line, form, options), math.inf if line.up_to is None else float(line.up_to)
    return placement.add(block, connect(block, line.mode, line.tariff.free_surplus, top), form)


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
