Model status
Optimal

# Primal solution values
Feasible
Objective 42
Objective_bound 42
MIP_rel_gap 0
# Columns 13
fill_B_bolt_1 0.3
seg_C_nut_1 1
seg_D_pin_1 1
vendor_C 0
vendor_D 1
fill_A_bolt_1 1
seg_A_bolt_1 1
seg_B_bolt_1 1
fill_C_nut_1 1
load_A_bolt 7
load_B_bolt 3
load_C_nut 1
load_D_pin 0
# Rows 14
chosen_A_bolt_1 0
chosen_B_bolt_1 -0.7
chosen_C_nut_1 0
quantity_A_bolt 0
quantity_B_bolt 0
quantity_C_nut 0
quantity_D_pin 0
one_A_bolt 1
one_B_bolt 1
one_C_nut 1
one_D_pin 1
need_bolt 10
need_nut 1
need_pin 0

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
