* mpsgen file 2, instance c59d66bf9c51ae67be8bd91ea1dfe805
* emit --form short --format mps
* decision order: first 2, count 1, unit 1
* decision drawn: first 4, count 1, unit 1
* layout 260343dd
* checksum db77c0b08a94bd97
NAME          bins
ROWS
 N  COST
 L  K_Abin_8
 E  C_Abin
 E  D_bin
 L  V_Abin
 L  H_A
 G  F_A
COLUMNS
    m_Abin_8  COST                 5
    m_Abin_8  K_Abin_8             1
    m_Abin_8  C_Abin               1
    m_Abin_8  F_A                  5
    MARKER    'MARKER'                 'INTORG'
    x_Abin    COST               0.8
    x_Abin    C_Abin              -1
    x_Abin    D_bin                1
    x_Abin    F_A                0.8
    k_Abin_8  COST                40
    k_Abin_8  K_Abin_8            -1
    k_Abin_8  C_Abin               8
    k_Abin_8  V_Abin               1
    k_Abin_8  F_A                 40
    MARKER    'MARKER'                 'INTEND'
    d_Abin    COST               0.8
    d_Abin    D_bin                1
    d_Abin    F_A                0.8
    c_bin     D_bin               -1
    MARKER    'MARKER'                 'INTORG'
    v_A       COST                10
    v_A       V_Abin              -1
    v_A       H_A                 -1
    f_A       COST               -10
    f_A       H_A                  1
    f_A       F_A                -49
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       D_bin                8
BOUNDS
 UP BND       m_Abin_8             1
 UP BND       x_Abin               9
 UP BND       k_Abin_8             1
 UP BND       d_Abin               7
 UP BND       v_A                  1
 UP BND       f_A                  1
ENDATA
