"""The six libraries, each behind the same few calls, as a user would make them."""

import importlib
import math
import os
import warnings

import pytest


def imported(module):
    """Skips on a user's machine, but fails in CI."""
    return importlib.import_module(module) if os.environ.get("CI") else pytest.importorskip(module)


class Pulp:
    has_sets = False

    def __init__(self):
        self.pulp = imported("pulp")
        self.model = self.pulp.LpProblem("test")

    def variable(self, name, lower=0, upper=math.inf):
        bounds = (None if math.isinf(bound) else bound for bound in (lower, upper))
        return getattr(self.model, "add_variable", self.pulp.LpVariable)(name, *bounds)

    def require(self, row):
        self.model += row

    def minimise(self, cost):
        """Returns the optimum, or None if there is no solution."""
        self.model.setObjective(cost)
        if self.model.solve(self.pulp.HiGHS(msg=False, gapRel=0, mip_heuristic_run_feasibility_jump=False)) != 1:
            return None
        return sum(factor * (each.value() or 0) for each, factor in cost.items()) + cost.constant

    def names(self):
        with warnings.catch_warnings(action="ignore"):
            return [each.name for each in self.model.variables()], list(self.model.constraints)


class Pyomo:
    has_sets = True

    def __init__(self):
        self.pyo = imported("pyomo.environ")
        self.model = self.pyo.ConcreteModel()
        self.model.rows = self.pyo.ConstraintList()

    def variable(self, name, lower=0, upper=math.inf):
        self.model.add_component(name, self.pyo.Var(bounds=(lower, upper)))
        return self.model.component(name)

    def require(self, row):
        self.model.rows.add(row)

    def minimise(self, cost):
        self.model.del_component("objective")
        self.model.objective = self.pyo.Objective(expr=cost)
        has_sets = any(self.model.component_objects(self.pyo.SOSConstraint))
        solver = self.pyo.SolverFactory("gurobi_direct" if has_sets and imported("gurobipy") else "highs")
        options = {"MIPGap": 0} if has_sets else {"mip_rel_gap": 0, "mip_heuristic_run_feasibility_jump": False}
        results = solver.solve(self.model, load_solutions=False, options=options)
        if not self.pyo.check_optimal_termination(results):
            return None
        self.model.solutions.load_from(results)
        return self.pyo.value(cost)

    def names(self):
        kinds = self.pyo.Var, self.pyo.Constraint
        return tuple([each.name for each in self.model.component_data_objects(kind)] for kind in kinds)


class Gurobipy:
    has_sets = True

    def __init__(self):
        gp = imported("gurobipy")
        self.model = gp.Model(env=gp.Env(params={"OutputFlag": 0, "MIPGap": 0}))

    def variable(self, name, lower=0, upper=math.inf):
        return self.model.addVar(lower, upper, name=name)

    def require(self, row):
        self.model.addConstr(row)

    def minimise(self, cost):
        self.model.setObjective(cost)
        self.model.optimize()
        return self.model.ObjVal if self.model.SolCount else None

    def names(self):
        self.model.update()
        return [each.VarName for each in self.model.getVars()], [each.ConstrName for each in self.model.getConstrs()]


class Highspy:
    has_sets = False

    def __init__(self):
        self.model = imported("highspy").Highs()
        self.model.silent()
        self.model.setOptionValue("mip_rel_gap", 0.0)
        self.model.setOptionValue("mip_heuristic_run_feasibility_jump", False)  # it takes most of the time

    def variable(self, name, lower=0, upper=math.inf):
        return self.model.addVariable(lower, upper, name=name)

    def require(self, row):
        self.model.addConstr(row, name=f"row{self.model.getNumRow()}")

    def minimise(self, cost):
        self.model.minimize(cost)
        return self.model.getObjectiveValue() if self.model.getModelStatus().name == "kOptimal" else None

    def names(self):
        lp = self.model.getLp()
        assert (len(lp.col_names_), len(lp.row_names_)) == (lp.num_col_, lp.num_row_)
        return list(lp.col_names_), list(lp.row_names_)


class Pyscipopt:
    has_sets = True

    def __init__(self):
        self.model = imported("pyscipopt").Model()
        self.model.hideOutput()

    def variable(self, name, lower=0, upper=math.inf):
        return self.model.addVar(name, lb=None if math.isinf(lower) else lower, ub=None if math.isinf(upper) else upper)

    def require(self, row):
        self.model.addCons(row)

    def minimise(self, cost):
        self.model.setObjective(cost)
        self.model.optimize()
        return self.model.getObjVal() if self.model.getStatus() == "optimal" else None

    def names(self):
        return [each.name for each in self.model.getVars()], [each.name for each in self.model.getConss()]


class Linopy:
    has_sets = True

    def __init__(self):
        self.model = imported("linopy").Model()

    def variable(self, name, lower=0, upper=math.inf):
        return self.model.add_variables(lower, upper, name=name)

    def require(self, row):
        self.model.add_constraints(row)

    def minimise(self, cost):
        self.model.add_objective(cost.sum(), overwrite=True)
        if any(self.model.variables.sos) and imported("gurobipy"):
            status, _ = self.model.solve("gurobi", OutputFlag=0, MIPGap=0)
        else:
            status, _ = self.model.solve("highs", output_flag=False, mip_rel_gap=0)
        return self.model.objective.value if status == "ok" else None

    def names(self):
        return list(self.model.variables), list(self.model.constraints)


LIBRARIES = [Pulp, Pyomo, Gurobipy, Highspy, Pyscipopt, Linopy]
each_library = pytest.mark.parametrize("library", LIBRARIES, ids=lambda library: library.__name__)
