* mpsgen file 1, instance 37361eaa6924eef0eb58a1cfadeaf61b
* emit --form short --format mps
NAME          spares
ROWS
 N  COST
 G  C_Abolt
 G  C_Cnut
 G  C_Dpin
 L  G_Abolt
 L  X_Abolt
 E  D_bolt
 E  D_nut
 E  D_pin
COLUMNS
    x_Abolt   C_Abolt             -1
    x_Abolt   X_Abolt             -1
    x_Abolt   D_bolt               1
    x_Bbolt   COST                 9
    x_Bbolt   D_bolt               1
    x_Cnut    C_Cnut              -1
    x_Cnut    D_nut                1
    x_Dpin    C_Dpin              -1
    x_Dpin    D_pin                1
    MARKER    'MARKER'                 'INTORG'
    u_Abolt   G_Abolt             -3
    u_Abolt   X_Abolt              7
    kDpin_0   COST                -3
    v_C       COST                10
    v_D       COST                10
    MARKER    'MARKER'                 'INTEND'
    a_consta  COST                 8
RHS
    RHS       C_Abolt             -7
    RHS       C_Cnut              -2
    RHS       D_bolt              10
    RHS       D_nut                1
BOUNDS
 FX BND       v_D                  1
 FX BND       a_consta             1
 UP BND       x_Bbolt             10
 UP BND       u_Abolt              1
 UP BND       kDpin_0              1
 UP BND       v_C                  1
ENDATA
