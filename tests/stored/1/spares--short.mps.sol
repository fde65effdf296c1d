Model status
Optimal

# Primal solution values
Feasible
Objective 42
Objective_bound 42
MIP_rel_gap 0
# Columns 9
x_Abolt 7
x_Bbolt 3
x_Cnut 1
x_Dpin 0
u_Abolt 0
kDpin_0 1
v_C 0
v_D 1
a_consta 1
# Rows 8
C_Abolt -7
C_Cnut -1
C_Dpin 0
G_Abolt 0
X_Abolt -7
D_bolt 10
D_nut 1
D_pin 0

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
