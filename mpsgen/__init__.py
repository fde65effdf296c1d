"""Write, verify and solve MPS and LP models of volume discounts.

    import mpsgen

    mpsgen.emit("meyer-1", "meyer.mps")
    assert mpsgen.verify("meyer-1", file="meyer.mps").status == "pass"
    print(float(mpsgen.solve("meyer-1").cost))

The names in `__all__` are the public API. They are imported on first use, so that commands start quickly.

Wherever a function takes an `instance`, that is a description, the path of a file, or the name of a bundled instance.
Faults raise an `MpsgenError`, and what is worth knowing is warned as an `MpsgenWarning`.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mpsgen.adapters.priced import PricedQuantity
    from mpsgen.errors import CheckError, InfeasibleError, InputError, MpsgenError, MpsgenWarning, SolverError
    from mpsgen.forms.curve_report import CurveReport
    from mpsgen.kinds.common.plan import Plan, as_data
    from mpsgen.kinds.common.scenarios import Scenario
    from mpsgen.kinds.instance import Instance as Instance
    from mpsgen.kinds.network.description import Demand, Link, LinkPath, Network, Node
    from mpsgen.kinds.network.from_graph import from_networkx
    from mpsgen.kinds.network.sndlib.importing import import_sndlib
    from mpsgen.kinds.overlay.description import Cost, Overlay
    from mpsgen.kinds.purchase.description import Item, Offer, Purchase
    from mpsgen.kinds.purchase.vendor_terms import Charge, Discount, DiscountTier, Shipping, Vendor
    from mpsgen.solvers.registry import SolverInfo, list_solvers
    from mpsgen.tariffs.program import Program, Row, Variable
    from mpsgen.tariffs.tariff import Tariff
    from mpsgen.tariffs.terms import Installed, Pack, Tier
    from mpsgen.workflows.add_tariff import add_tariff
    from mpsgen.workflows.check import Understanding, check
    from mpsgen.workflows.compare import Comparison, compare
    from mpsgen.workflows.curve import curve
    from mpsgen.workflows.emit import Emitted, emit
    from mpsgen.workflows.load import examples, load
    from mpsgen.workflows.new import new
    from mpsgen.workflows.plan import plan
    from mpsgen.workflows.schema import schema
    from mpsgen.workflows.solve import solve
    from mpsgen.workflows.verify import Verification, verify
    from mpsgen.workflows.what_if import what_if

__version__ = "0.1.0"
__all__ = [
    "Charge", "CheckError", "Comparison", "Cost", "CurveReport", "Demand", "Discount", "DiscountTier", "Emitted",
    "InfeasibleError", "InputError", "Installed", "Item", "Link", "LinkPath", "MpsgenError", "MpsgenWarning", "Network",
    "Node", "Offer", "Overlay", "Pack", "Plan", "PricedQuantity", "Program", "Purchase", "Row", "Scenario", "Shipping",
    "SolverError", "SolverInfo", "Tariff", "Tier", "Understanding", "Variable", "Vendor", "Verification", "add_tariff",
    "as_data", "check", "compare", "curve", "emit", "examples", "from_networkx", "import_sndlib", "list_solvers",
    "load", "new", "plan", "schema", "solve", "verify", "what_if",
]  # fmt: skip
_HOMES = {
    "adapters.priced": "PricedQuantity",
    "errors": "CheckError InfeasibleError InputError MpsgenError MpsgenWarning SolverError",
    "forms.curve_report": "CurveReport",
    "kinds.common.plan": "Plan as_data",
    "kinds.common.scenarios": "Scenario",
    "kinds.network.description": "Demand Link LinkPath Network Node",
    "kinds.network.from_graph": "from_networkx",
    "kinds.network.sndlib.importing": "import_sndlib",
    "kinds.overlay.description": "Cost Overlay",
    "kinds.purchase.description": "Item Offer Purchase",
    "kinds.purchase.vendor_terms": "Charge Discount DiscountTier Shipping Vendor",
    "solvers.registry": "SolverInfo list_solvers",
    "tariffs.program": "Program Row Variable",
    "tariffs.tariff": "Tariff",
    "tariffs.terms": "Installed Pack Tier",
    "workflows.add_tariff": "add_tariff",
    "workflows.check": "Understanding check",
    "workflows.compare": "Comparison compare",
    "workflows.curve": "curve",
    "workflows.emit": "Emitted emit",
    "workflows.load": "examples load",
    "workflows.new": "new",
    "workflows.plan": "plan",
    "workflows.schema": "schema",
    "workflows.solve": "solve",
    "workflows.verify": "Verification verify",
    "workflows.what_if": "what_if",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names.split():
                return getattr(importlib.import_module(f"mpsgen.{home}"), name)
        raise AttributeError(f"module 'mpsgen' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
