"""Stands in for cplex, gurobi_cl and scip, which no package registry has.

It carries out their command lines with the solver's Python package, so a wrong setting or file name fails.
"""

import os
import sys
from pathlib import Path

Path(os.environ["STAND_IN_MARK"]).touch()
name, arguments = Path(sys.argv[0]).name, sys.argv[1:]
steps = [argument.split() for argument in arguments if argument != "-c"]

if name == "gurobi_cl":
    import gurobipy

    model = gurobipy.read(arguments[-1])
    for key, value in (argument.split("=") for argument in arguments[:-1]):
        model.setParam(key, model.getParamInfo(key)[1](value))
    model.optimize()
elif name == "scip":
    import pyscipopt

    model = pyscipopt.Model()
    actions = {
        "read": model.readProblem,
        "set": lambda *words: model.setParam("/".join(words[:-1]), float(words[-1])),
        "optimize": model.optimize,
        "write": lambda _, path: model.writeBestSol(path),
        "quit": sys.exit,
    }
    for verb, *words in steps:
        actions[verb](*words)
else:
    import functools

    import cplex

    model = cplex.Cplex()
    actions = {
        "read": model.read,
        "set": lambda *words: functools.reduce(getattr, words[:-1], model.parameters).set(float(words[-1])),
        "optimize": lambda: (model.solve(), print("\nMIP - Integer optimal solution:  Objective =  0")),
        "write": lambda path: model.solution.write(path),
        "quit": sys.exit,
    }
    for verb, *words in steps:
        actions[verb](*words)
