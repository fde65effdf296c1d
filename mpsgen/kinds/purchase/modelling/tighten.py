"""Valid rows that raise the LP bound of a purchase, and leave its optimum as it is.

A line that orders at all pays its setups in full, but the relaxation pays only for the part of its range that it uses.
So each row here says that a line, or a vendor, must be switched on further than its quantity alone demands.
"""

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.forms import shared
from mpsgen.kinds.purchase.modelling.deals import Deals
from mpsgen.kinds.purchase.modelling.draft import ONE, Draft, Linear
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.model.families import Role

_SWITCHED = Role("switched", "z", "{}: no option of its tariff is taken unless its vendor is used")
_CARRIED = Role("carried", "z", "{}: what is ordered beyond the need is left over")


def add_switch_rows(draft: Draft, columns: LineColumns, deals: Deals) -> None:
    """Where a line is only tied to its vendor by its quantity:  the options that buy something <= used."""
    schedule, placed = columns.schedule, columns.placed
    first_segments = dict(zip(*(each.tolist() for each in placed.with_role(shared.SEGMENT, "1")), strict=True))
    first_fills = dict(zip(*(each.tolist() for each in placed.with_role(shared.FILL, "1")), strict=True))
    for line in sorted({*first_segments, *columns.switches}):
        if line >= len(schedule) or deals.of_line[line] < 0 or columns.lines[line].tariff.has_installed:
            continue
        if line in first_segments:  # the first segment starts with buying nothing
            buying = ONE - Linear.of(first_segments[line])
            buying += Linear.of(first_fills[line]) if line in first_fills else Linear()
        elif not schedule.counted[line]:
            buying = Linear(dict.fromkeys(columns.switches[line], 1.0))
        else:
            continue
        draft.at_most(_SWITCHED, schedule.line_names[line], buying, Linear.of(int(deals.of_line[line])))


def add_surplus_rows(draft: Draft, columns: LineColumns, deals: Deals, stock: Ints) -> None:
    """Where a line in a single period may buy more than the need:  quantity <= need * ordered + what is left over."""
    schedule = columns.schedule
    if len(schedule.periods) > 1:
        return
    for line in np.flatnonzero(schedule.counted).tolist():
        item = schedule.item[line]
        need = float(schedule.needs[item].need[0])
        if columns.most[line] > need and stock[item, 0] >= 0 and (binaries := deals.binaries_of(line)):
            allowed = Linear(dict.fromkeys(binaries, need)) + Linear.of(stock[item, 0])
            draft.at_most(_CARRIED, schedule.line_names[line], Linear.of(columns.quantity[line]), allowed)
