Model status
Optimal

# Primal solution values
Feasible
Objective 49
Objective_bound 49
MIP_rel_gap 0
# Columns 7
m_Abin_8 0
x_Abin 8
k_Abin_8 1
d_Abin 3.25
c_bin 3.25
v_A 1
f_A 1
# Rows 6
K_Abin_8 -1
C_Abin 0
D_bin 8
V_Abin 0
H_A 0
F_A 0

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
