"""Write, verify and solve MPS and LP models of volume discounts.

    import mpsgen

    mpsgen.emit("meyer-1", "meyer.mps")
    assert mpsgen.verify("meyer-1", file="meyer.mps").status == "pass"
    print(float(mpsgen.solve("meyer-1").cost))

The names listed here are the public API. They are imported on first use, so that commands start quickly.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mpsgen.api import (
        Emitted,
        compare,
        curve,
        emit,
        examples,
        import_sndlib,
        list_solvers,
        load,
        plan,
        schema,
        solve,
        verify,
    )
    from mpsgen.errors import CheckError, InfeasibleError, InputError, MpsgenError, MpsgenWarning, SolverError
    from mpsgen.instance.descriptions import (
        Cost,
        Demand,
        Item,
        Link,
        LinkPath,
        Network,
        Node,
        Offer,
        Overlay,
        Purchase,
        Vendor,
    )
    from mpsgen.plans.comparison import Comparison
    from mpsgen.plans.curves import CurveReport
    from mpsgen.plans.plan import Plan, as_data
    from mpsgen.plans.verification import Verification
    from mpsgen.solvers.registry import SolverInfo
    from mpsgen.tariffs.program import Program, Row, Variable
    from mpsgen.tariffs.tariff import Tariff
    from mpsgen.tariffs.terms import Installed, Pack, Tier

__version__ = "0.1.0"
__all__ = [
    "CheckError", "Comparison", "Cost", "CurveReport", "Demand", "Emitted", "InfeasibleError", "InputError",
    "Installed", "Item", "Link", "LinkPath", "MpsgenError", "MpsgenWarning", "Network", "Node", "Offer", "Overlay",
    "Pack", "Plan", "Program", "Purchase", "Row", "SolverError", "SolverInfo", "Tariff", "Tier", "Variable", "Vendor",
    "Verification", "as_data", "compare", "curve", "emit", "examples", "import_sndlib", "list_solvers", "load", "plan",
    "schema", "solve", "verify",
]  # fmt: skip
# Searched in order, so that a module which only imports a name never comes before its home.
_HOMES = (
    "errors",
    "tariffs.program",
    "tariffs.terms",
    "tariffs.tariff",
    "instance.descriptions",
    "api",
    "plans.plan",
    "solvers.registry",
    "plans.comparison",
    "plans.curves",
    "plans.verification",
)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home in _HOMES if name in __all__ else ():
            if hasattr(module := importlib.import_module(f"mpsgen.{home}"), name):
                return getattr(module, name)
        raise AttributeError(f"module 'mpsgen' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
