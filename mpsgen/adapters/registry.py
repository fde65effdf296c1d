"""Finds the adapter for a model, without importing any library that the model is not from."""

import importlib
from functools import cache
from typing import Any

from mpsgen.adapters.base import Adapter
from mpsgen.errors import InputError

# By the package and the name of a model's class, or of one of its bases. Each module has its class as ADAPTER.
ADAPTERS = {
    ("pulp", "LpProblem"): "for_pulp",
    ("pyomo", "BlockData"): "for_pyomo",
    ("gurobipy", "Model"): "for_gurobipy",
    ("highspy", "Highs"): "for_highspy",
    ("pyscipopt", "Model"): "for_pyscipopt",
    ("linopy", "Model"): "for_linopy",
}


def adapter_for(model: Any, quantity: Any) -> Adapter:
    model_type: type = type(model)
    return _adapter_of(model_type)(model, quantity)


@cache
def _adapter_of(model_type: type) -> type[Adapter]:
    for base in model_type.__mro__:
        if module := ADAPTERS.get((base.__module__.partition(".")[0], base.__name__)):
            adapter: type[Adapter] = importlib.import_module(f"mpsgen.adapters.{module}").ADAPTER
            return adapter
    *others, last = (package for package, _ in ADAPTERS)
    raise InputError(f"the model must be one of {', '.join(others)} or {last}, got {model_type.__name__}")
