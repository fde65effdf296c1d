"""Which of the optional methods may be used under which of a network's rules.

The formulation and the audit must serve every rule. Cuts and starts only save time, so they step aside. Any key of the
description that is in use and is not listed here switches all of them off, which makes a new key safe from the outset.
"""

from enum import Flag, auto

from mpsgen.kinds.common.description import Description
from mpsgen.kinds.network.description import Network


class Method(Flag):
    """The two sources of a start, and the families of valid inequalities in `tighten/recipes.py`."""

    ANNEALING = auto()
    LP_ROUTING = auto()
    LINKING = auto()
    CUT_SET = auto()
    THREE_PARTITION = auto()
    SETUP_CUT_SET = auto()
    SPANNING = auto()


_ALL, _NONE = ~Method(0), Method(0)
ON_CUT_SETS = Method.CUT_SET | Method.THREE_PARTITION | Method.SETUP_CUT_SET | Method.SPANNING

_NETWORK_KEYS = *Description.model_fields, "kind", "routing", "assume_load_at_most", "nodes", "links", "demands"
# For each section of the description, the methods that serve each of its keys.
_SERVED_BY = {
    "network": dict.fromkeys(_NETWORK_KEYS, _ALL),
    "nodes": dict.fromkeys(["name", "x", "y"], _ALL),
    "links": dict.fromkeys(["name", "from_", "to", "tariff", "form", "direction"], _ALL),
    "demands": dict.fromkeys(["name", "from_", "to", "amount", "paths", "max_hops", "split", "unit"], _ALL),
}


def usable_methods(network: Network) -> Method:
    """Returns the methods that serve every key to which the network gives another value than its default."""
    usable = _ALL
    for section, served_by in _SERVED_BY.items():
        records = getattr(network, section, [network])
        for key, field in type(records[0]).model_fields.items() if records else ():
            methods = served_by.get(key, _NONE)
            if methods != _ALL and any(getattr(record, key) != field.default for record in records):
                usable &= methods
    return usable
