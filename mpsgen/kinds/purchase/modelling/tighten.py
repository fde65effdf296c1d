"""Valid rows that raise the LP bound of a purchase, and leave its optimum as it is.

A line that orders at all pays its setups in full, but the relaxation pays only for the part of its range that it uses.
So each row here says that a line, or a vendor, must be switched on further than its quantity alone demands.
"""

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.forms import shared
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.modelling.vendor_binaries import VendorBinaries
from mpsgen.model.families import Role
from mpsgen.model.linear import ONE, Linear
from mpsgen.model.model import Builder

_SWITCHED = Role("switched", "z", "{}: no option of its tariff is taken unless its vendor is used")
_CARRIED = Role("carried", "z", "{}: what is ordered beyond the need is left over")


def add_switch_rows(builder: Builder, columns: LineColumns, binaries: VendorBinaries) -> int:
    """Adds  the options that buy something <= used  where only its quantity ties a line. Returns how many rows."""
    schedule, placed, count = columns.schedule, columns.placed, 0
    first_segments = dict(zip(*(each.tolist() for each in placed.with_role(shared.SEGMENT, "1")), strict=True))
    first_fills = dict(zip(*(each.tolist() for each in placed.with_role(shared.FILL, "1")), strict=True))
    for line in sorted({*first_segments, *columns.switches}):
        if line >= len(schedule) or binaries.of_line[line] < 0 or columns.lines[line].tariff.has_installed:
            continue
        if line in first_segments:  # the first segment starts with buying nothing
            buying = ONE - Linear.of(first_segments[line])
            buying += Linear.of(first_fills[line]) if line in first_fills else Linear()
        elif not schedule.counted[line]:
            buying = Linear(dict.fromkeys(columns.switches[line], 1.0))
        else:
            continue
        builder.add_row(_SWITCHED, schedule.line_names[line], buying <= Linear.of(int(binaries.of_line[line])))
        count += 1
    return count


def add_surplus_rows(builder: Builder, columns: LineColumns, binaries: VendorBinaries, stock: Ints) -> int:
    """Adds  quantity <= need * ordered + what is left over  in a single period. Returns how many rows."""
    schedule, count = columns.schedule, 0
    if len(schedule.periods) > 1:
        return 0
    for line in np.flatnonzero(schedule.counted).tolist():
        item = schedule.item[line]
        need = float(schedule.needs[item].need[0])
        if columns.most[line] > need and stock[item, 0] >= 0 and (ordered := binaries.if_delivering(line)):
            allowed = Linear(dict.fromkeys(ordered, need)) + Linear.of(stock[item, 0])
            builder.add_row(_CARRIED, schedule.line_names[line], Linear.of(columns.quantity[line]) <= allowed)
            count += 1
    return count
