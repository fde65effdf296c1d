* mpsgen file 1, instance d11962859f581fe37e6ab91e47262ad9
* emit --form short --format free-mps --surplus-rows
NAME routes FREE
ROWS
 N cost
 G cover_A_B
 G cover_B_C
 G cover_C_D
 G cover_A_D
 L spared_A_B_4
 L spared_B_C_4
 L spared_B_C_10
 L spared_C_D_5
 L spared_A_D_6
 L surplus_A_B
 L surplus_B_C
 L surplus_C_D
 L surplus_A_D
 G carry_A_B
 E carry_B_C
 E carry_C_D
 E carry_A_D
 G back_A_B
 L used_B_C
 E demand_A_D
 E node_A_B
 E node_A_C
 E node_A_D
 E node_B_A
 E node_B_C
 E node_B_D
 G relay_A_B_1
COLUMNS
 spare_A_B_4 spared_A_B_4 1
 spare_A_B_4 surplus_A_B -4
 spare_B_C_4 spared_B_C_4 1
 spare_B_C_4 surplus_B_C -4
 spare_B_C_10 spared_B_C_10 1
 spare_B_C_10 surplus_B_C -6
 spare_C_D_5 spared_C_D_5 1
 spare_C_D_5 surplus_C_D -5
 spare_A_D_6 spared_A_D_6 1
 spare_A_D_6 surplus_A_D -6
 load_A_B cover_A_B -1
 load_A_B surplus_A_B -1
 load_A_B carry_A_B 1
 load_A_B back_A_B 1
 load_B_C cover_B_C -1
 load_B_C used_B_C 1
 load_B_C surplus_B_C -1
 load_B_C carry_B_C 1
 load_C_D cover_C_D -1
 load_C_D surplus_C_D -1
 load_C_D carry_C_D 1
 load_A_D cover_A_D -1
 load_A_D surplus_A_D -1
 load_A_D carry_A_D 1
 MARKER 'MARKER' 'INTORG'
 buy_A_B_4 cost 10
 buy_A_B_4 cover_A_B 4
 buy_A_B_4 spared_A_B_4 -1
 buy_A_B_4 surplus_A_B 4
 buy_B_C_4 cost 9
 buy_B_C_4 cover_B_C 4
 buy_B_C_4 spared_B_C_4 -1
 buy_B_C_4 surplus_B_C 4
 buy_B_C_10 cost 15
 buy_B_C_10 cover_B_C 10
 buy_B_C_10 spared_B_C_10 -1
 buy_B_C_10 surplus_B_C 10
 buy_C_D_5 cost 7
 buy_C_D_5 cover_C_D 5
 buy_C_D_5 spared_C_D_5 -1
 buy_C_D_5 surplus_C_D 5
 buy_A_D_6 cost 20
 buy_A_D_6 cover_A_D 6
 buy_A_D_6 spared_A_D_6 -1
 buy_A_D_6 surplus_A_D 6
 use_B_C cost 2
 use_B_C used_B_C -15
 route_A_D_1 demand_A_D 1
 route_A_D_1 carry_A_D -3
 route_A_D_2 demand_A_D 1
 route_A_D_2 carry_A_B -3
 route_A_D_2 carry_B_C -3
 route_A_D_2 carry_C_D -3
 MARKER 'MARKER' 'INTEND'
 step_A_A_B_1 carry_A_B -1
 step_A_A_B_1 node_A_B 1
 step_A_A_B_1 relay_A_B_1 1
 step_A_A_D_1 carry_A_D -1
 step_A_A_D_1 node_A_D 1
 step_A_B_C_2 carry_B_C -1
 step_A_B_C_2 node_A_C 1
 step_A_B_C_2 node_A_B -1
 step_A_B_C_2 relay_A_B_1 -1
 MARKER 'MARKER' 'INTORG'
 lots_B_B_A back_A_B -2.5
 lots_B_B_A node_B_A 1
 lots_B_B_C carry_B_C -2.5
 lots_B_B_C node_B_C 1
 lots_B_C_D carry_C_D -2.5
 lots_B_C_D node_B_D 1
 lots_B_C_D node_B_C -1
 lots_B_A_D carry_A_D -2.5
 lots_B_A_D node_B_D 1
 lots_B_A_D node_B_A -1
 lots_B_D_A carry_A_D -2.5
 lots_B_D_A node_B_A 1
 lots_B_D_A node_B_D -1
 MARKER 'MARKER' 'INTEND'
RHS
 RHS demand_A_D 1
 RHS node_A_C 7
 RHS node_B_D 2
BOUNDS
 UP BND spare_A_B_4 1
 UP BND spare_B_C_4 1
 UP BND spare_B_C_10 1
 UP BND spare_C_D_5 1
 UP BND spare_A_D_6 1
 UP BND buy_A_B_4 4
 UP BND buy_B_C_4 1
 UP BND buy_B_C_10 2
 UP BND buy_C_D_5 3
 UP BND buy_A_D_6 3
 UP BND use_B_C 1
 UP BND route_A_D_1 1
 UP BND route_A_D_2 1
 UP BND lots_B_B_A 2
 UP BND lots_B_B_C 2
 UP BND lots_B_C_D 2
 UP BND lots_B_A_D 2
 UP BND lots_B_D_A 2
ENDATA
