"""The tolerances that the packages share. Exact arithmetic needs none; these are for floats and for solvers' values."""

# By default, most solvers let a row be broken, and an integer column be off a whole number, by this much.
FEASIBILITY = 1e-6
# The same where a solver's value is judged, with a tenth more for the digits that are lost when it is printed.
ACCEPTED_FEASIBILITY = 1.1e-6
# The loosest default among the six solvers: the integrality tolerance of GLPK, CPLEX and Gurobi.
LOOSEST = 1e-5
# Two floats that differ by less than this share of their size count as equal. It covers long sums and printed optima.
ROUNDING = 1e-9
# Added to a logarithm before it is rounded down, so that an exact power of ten does not land just below its exponent.
LOGARITHM_ERROR = 1e-12
# Stands in for a price or a cost of 0, as a divisor.
NEARLY_FREE = 1e-12
