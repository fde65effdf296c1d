Model status
Optimal

# Primal solution values
Feasible
Objective 42
Objective_bound 42
MIP_rel_gap 0
# Columns 9
load_B_bolt 3
pick_D_pin_0 1
vendor_C 0
vendor_D 1
constant 1
load_A_bolt 7
load_C_nut 1
load_D_pin 0
use_A_bolt 0
# Rows 8
cover_A_bolt -7
cover_C_nut -1
cover_D_pin 0
used_A_bolt 0
tight_A_bolt -7
need_bolt 10
need_nut 1
need_pin 0

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
