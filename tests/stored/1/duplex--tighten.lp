\ mpsgen file 1, instance ff462eaa473fb071d154e8796821879a
\ emit --form short --format lp --tighten
\ cuts: span,1ff,1,1;span,1df,1,1;span,1d7,1,1;span,1ff,0,1;tri,2,3c,10;tri,2c,1
\ cuts: 0,10;open,8,1,1;open,4,1,1;open,18,2,1;link,3,a,1;link,1,b,1;link,4,e,1;
\ cuts: tri,36,8,10;cut,30,2,10;span,1ac,0,1;span,10c,0,1;cut,3e,1,10;tri,4,30,1
\ cuts: 0;cut,c,1,10;link,5,2,1;cut,38,1,10;tri,10,20,10;tri,28,10,10;tri,30,18,
\ cuts: 10;link,2,10,1;link,0,e,1
Minimize
 cost: + 5 buy_A_B_10 + 6 buy_B_C_10 + 7 buy_C_D_10
  + 7 buy_D_E_10 + 5 buy_E_F_10 + 7 buy_F_A_10 + 7 buy_A_C_10 + 8 buy_B_E_10
  + 9 buy_D_F_10 + 2 use_A_B + 2 use_B_C + 8 use_C_D + 7 use_D_E
  + 2 use_E_F + use_F_A + 7 use_A_C + use_B_E + 8 use_D_F
Subject To
 cover_A_B: + 10 buy_A_B_10 - load_A_B >= 0
 cover_B_C: + 10 buy_B_C_10 - load_B_C >= 0
 cover_C_D: + 10 buy_C_D_10 - load_C_D >= 0
 cover_D_E: + 10 buy_D_E_10 - load_D_E >= 0
 cover_E_F: + 10 buy_E_F_10 - load_E_F >= 0
 cover_F_A: + 10 buy_F_A_10 - load_F_A >= 0
 cover_A_C: + 10 buy_A_C_10 - load_A_C >= 0
 cover_B_E: + 10 buy_B_E_10 - load_B_E >= 0
 cover_D_F: + 10 buy_D_F_10 - load_D_F >= 0
 used_A_B: + load_A_B - 31 use_A_B <= 0
 used_B_C: + load_B_C - 31 use_B_C <= 0
 used_C_D: + load_C_D - 31 use_C_D <= 0
 used_D_E: + load_D_E - 31 use_D_E <= 0
 used_E_F: + load_E_F - 31 use_E_F <= 0
 used_F_A: + load_F_A - 31 use_F_A <= 0
 used_A_C: + load_A_C - 31 use_A_C <= 0
 used_B_E: + load_B_E - 31 use_B_E <= 0
 used_D_F: + load_D_F - 31 use_D_F <= 0
 carry_A_B: + load_A_B - flow_E_A_B - flow_F_A_B - flow_D_A_B
  - flow_A_A_B - flow_C_A_B >= 0
 carry_B_C: + load_B_C - flow_B_B_C - flow_E_B_C - flow_F_B_C
  - flow_D_B_C - flow_A_B_C >= 0
 carry_C_D: + load_C_D - flow_B_C_D - flow_E_C_D - flow_F_C_D
  - flow_A_C_D - flow_C_C_D >= 0
 carry_D_E: + load_D_E - flow_B_D_E - flow_F_D_E - flow_D_D_E
  - flow_A_D_E - flow_C_D_E >= 0
 carry_E_F: + load_E_F - flow_B_E_F - flow_E_E_F - flow_D_E_F
  - flow_A_E_F - flow_C_E_F >= 0
 carry_F_A: + load_F_A - flow_B_F_A - flow_E_F_A - flow_F_F_A
  - flow_D_F_A - flow_C_F_A >= 0
 carry_A_C: + load_A_C - flow_B_A_C - flow_E_A_C - flow_F_A_C
  - flow_D_A_C - flow_A_A_C >= 0
 carry_B_E: + load_B_E - flow_B_B_E - flow_F_B_E - flow_D_B_E
  - flow_A_B_E - flow_C_B_E >= 0
 carry_D_F: + load_D_F - flow_B_D_F - flow_E_D_F - flow_D_D_F
  - flow_A_D_F - flow_C_D_F >= 0
 back_A_B: + load_A_B - flow_B_B_A - flow_E_B_A - flow_F_B_A
  - flow_D_B_A - flow_C_B_A >= 0
 back_B_C: + load_B_C - flow_E_C_B - flow_F_C_B - flow_D_C_B
  - flow_A_C_B - flow_C_C_B >= 0
 back_C_D: + load_C_D - flow_B_D_C - flow_E_D_C - flow_F_D_C
  - flow_D_D_C - flow_A_D_C >= 0
 back_D_E: + load_D_E - flow_B_E_D - flow_E_E_D - flow_F_E_D
  - flow_A_E_D - flow_C_E_D >= 0
 back_E_F: + load_E_F - flow_B_F_E - flow_F_F_E - flow_D_F_E
  - flow_A_F_E - flow_C_F_E >= 0
 back_F_A: + load_F_A - flow_B_A_F - flow_E_A_F - flow_D_A_F
  - flow_A_A_F - flow_C_A_F >= 0
 back_A_C: + load_A_C - flow_B_C_A - flow_E_C_A - flow_F_C_A
  - flow_D_C_A - flow_C_C_A >= 0
 back_B_E: + load_B_E - flow_E_E_B - flow_F_E_B - flow_D_E_B
  - flow_A_E_B - flow_C_E_B >= 0
 back_D_F: + load_D_F - flow_B_F_D - flow_E_F_D - flow_F_F_D
  - flow_A_F_D - flow_C_F_D >= 0
 node_B_A: + flow_B_B_A + flow_B_F_A + flow_B_C_A
  - flow_B_A_F - flow_B_A_C = 0
 node_B_C: + flow_B_B_C + flow_B_D_C + flow_B_A_C
  - flow_B_C_D - flow_B_C_A = 0
 node_B_D: + flow_B_C_D + flow_B_E_D + flow_B_F_D
  - flow_B_D_C - flow_B_D_E - flow_B_D_F = 1
 node_B_E: + flow_B_D_E + flow_B_F_E + flow_B_B_E
  - flow_B_E_D - flow_B_E_F = 1
 node_B_F: + flow_B_E_F + flow_B_A_F + flow_B_D_F
  - flow_B_F_E - flow_B_F_A - flow_B_F_D = 0
 node_E_A: + flow_E_B_A + flow_E_F_A + flow_E_C_A
  - flow_E_A_B - flow_E_A_F - flow_E_A_C = 0
 node_E_B: + flow_E_A_B + flow_E_C_B + flow_E_E_B
  - flow_E_B_A - flow_E_B_C = 0
 node_E_C: + flow_E_B_C + flow_E_D_C + flow_E_A_C
  - flow_E_C_B - flow_E_C_D - flow_E_C_A = 0
 node_E_D: + flow_E_C_D + flow_E_E_D + flow_E_F_D
  - flow_E_D_C - flow_E_D_F = 1
 node_E_F: + flow_E_E_F + flow_E_A_F + flow_E_D_F
  - flow_E_F_A - flow_E_F_D = 0
 node_F_A: + flow_F_B_A + flow_F_F_A + flow_F_C_A
  - flow_F_A_B - flow_F_A_C = 9
 node_F_B: + flow_F_A_B + flow_F_C_B + flow_F_E_B
  - flow_F_B_A - flow_F_B_C - flow_F_B_E = 0
 node_F_C: + flow_F_B_C + flow_F_D_C + flow_F_A_C
  - flow_F_C_B - flow_F_C_D - flow_F_C_A = 0
 node_F_D: + flow_F_C_D + flow_F_E_D + flow_F_F_D
  - flow_F_D_C - flow_F_D_E = 0
 node_F_E: + flow_F_D_E + flow_F_F_E + flow_F_B_E
  - flow_F_E_D - flow_F_E_B = 0
 node_D_A: + flow_D_B_A + flow_D_F_A + flow_D_C_A
  - flow_D_A_B - flow_D_A_F - flow_D_A_C = 0
 node_D_B: + flow_D_A_B + flow_D_C_B + flow_D_E_B
  - flow_D_B_A - flow_D_B_C - flow_D_B_E = 0
 node_D_C: + flow_D_B_C + flow_D_D_C + flow_D_A_C
  - flow_D_C_B - flow_D_C_A = 0
 node_D_E: + flow_D_D_E + flow_D_F_E + flow_D_B_E
  - flow_D_E_F - flow_D_E_B = 7
 node_D_F: + flow_D_E_F + flow_D_A_F + flow_D_D_F
  - flow_D_F_E - flow_D_F_A = 0
 node_A_B: + flow_A_A_B + flow_A_C_B + flow_A_E_B
  - flow_A_B_C - flow_A_B_E = 1
 node_A_C: + flow_A_B_C + flow_A_D_C + flow_A_A_C
  - flow_A_C_B - flow_A_C_D = 0
 node_A_D: + flow_A_C_D + flow_A_E_D + flow_A_F_D
  - flow_A_D_C - flow_A_D_E - flow_A_D_F = 0
 node_A_E: + flow_A_D_E + flow_A_F_E + flow_A_B_E
  - flow_A_E_D - flow_A_E_F - flow_A_E_B = 4
 node_A_F: + flow_A_E_F + flow_A_A_F + flow_A_D_F
  - flow_A_F_E - flow_A_F_D = 0
 node_C_A: + flow_C_B_A + flow_C_F_A + flow_C_C_A
  - flow_C_A_B - flow_C_A_F = 7
 node_C_B: + flow_C_A_B + flow_C_C_B + flow_C_E_B
  - flow_C_B_A - flow_C_B_E = 0
 node_C_D: + flow_C_C_D + flow_C_E_D + flow_C_F_D
  - flow_C_D_E - flow_C_D_F = 0
 node_C_E: + flow_C_D_E + flow_C_F_E + flow_C_B_E
  - flow_C_E_D - flow_C_E_F - flow_C_E_B = 0
 node_C_F: + flow_C_E_F + flow_C_A_F + flow_C_D_F
  - flow_C_F_E - flow_C_F_A - flow_C_F_D = 0
 cut_1: + use_A_B + use_B_C + use_C_D + use_D_E + use_E_F
  + use_F_A + use_A_C + use_B_E + use_D_F >= 5
 cut_2: + use_A_B + use_B_C + use_C_D + use_D_E + use_E_F
  + use_A_C + use_B_E + use_D_F >= 4
 cut_3: + use_A_B + use_B_C + use_C_D + use_E_F + use_A_C
  + use_B_E + use_D_F >= 3
 cut_4: + buy_A_B_10 + buy_B_C_10 + buy_C_D_10 + buy_D_E_10
  + buy_E_F_10 + buy_F_A_10 + buy_A_C_10 + buy_B_E_10
  + buy_D_F_10 >= 5
 cut_5: + 0.5 buy_A_B_10 + 0.5 buy_B_C_10 + 0.5 buy_F_A_10
  + 0.5 buy_A_C_10 + 0.5 buy_B_E_10 >= 1.5
 cut_6: + 0.5 buy_B_C_10 + 0.5 buy_D_E_10 + 0.5 buy_E_F_10
  + 0.5 buy_F_A_10 + 0.5 buy_A_C_10 + 0.5 buy_B_E_10 >= 2
 cut_7: + use_C_D + use_D_E + use_D_F >= 1
 cut_8: + use_B_C + use_C_D + use_A_C >= 1
 cut_9: + use_C_D + use_E_F + use_B_E + use_D_F >= 1
 cut_10: + 7 use_D_E - flow_D_D_E >= 0
 cut_11: + use_D_E - flow_E_E_D >= 0
 cut_12: + 5 use_E_F - flow_A_F_E >= 0
 cut_13: + 0.5 buy_A_B_10 + 0.5 buy_C_D_10 + 0.5 buy_D_E_10
  + 0.5 buy_F_A_10 + 0.5 buy_A_C_10 + 0.5 buy_D_F_10 >= 1.5
 cut_14: + 2 buy_D_E_10 + 2 buy_F_A_10 + 2 buy_B_E_10
  + 2 buy_D_F_10 >= 4
 cut_15: + buy_C_D_10 + buy_D_E_10 + buy_F_A_10 + buy_B_E_10
  + buy_D_F_10 >= 2
 cut_16: + buy_C_D_10 + buy_D_E_10 + buy_D_F_10 >= 1
 cut_17: + 6 buy_A_B_10 + 6 buy_F_A_10 + 6 buy_A_C_10 >= 12
 cut_18: + 0.5 buy_B_C_10 + 0.5 buy_C_D_10 + 0.5 buy_D_E_10
  + 0.5 buy_F_A_10 + 0.5 buy_A_C_10 + 0.5 buy_B_E_10
  + 0.5 buy_D_F_10 >= 1.5
 cut_19: + 4 buy_B_C_10 + 4 buy_D_E_10 + 4 buy_A_C_10
  + 4 buy_D_F_10 >= 8
 cut_20: + 7 use_A_B - flow_C_B_A >= 0
 cut_21: + 9 buy_C_D_10 + 9 buy_F_A_10 + 9 buy_B_E_10 >= 9
 cut_22: + 0.5 buy_D_E_10 + 0.5 buy_E_F_10 + 0.5 buy_F_A_10
  + 0.5 buy_B_E_10 + 0.5 buy_D_F_10 >= 1.5
 cut_23: + 0.5 buy_C_D_10 + 0.5 buy_D_E_10 + 0.5 buy_E_F_10
  + 0.5 buy_F_A_10 + 0.5 buy_B_E_10 >= 1.5
 cut_24: + 0.5 buy_C_D_10 + 0.5 buy_D_E_10 + 0.5 buy_E_F_10
  + 0.5 buy_F_A_10 + 0.5 buy_B_E_10 + 0.5 buy_D_F_10 >= 1.5
 cut_25: + 9 use_F_A - flow_F_F_A >= 0
 cut_26: + 2 use_E_F - flow_B_F_E >= 0
Bounds
 0 <= buy_A_B_10 <= 4
 0 <= buy_B_C_10 <= 4
 0 <= buy_C_D_10 <= 4
 0 <= buy_D_E_10 <= 4
 0 <= buy_E_F_10 <= 4
 0 <= buy_F_A_10 <= 4
 0 <= buy_A_C_10 <= 4
 0 <= buy_B_E_10 <= 4
 0 <= buy_D_F_10 <= 4
 0 <= use_A_B <= 1
 0 <= use_B_C <= 1
 0 <= use_C_D <= 1
 0 <= use_D_E <= 1
 0 <= use_E_F <= 1
 0 <= use_F_A <= 1
 0 <= use_A_C <= 1
 0 <= use_B_E <= 1
 0 <= use_D_F <= 1
Generals
 buy_A_B_10
 buy_B_C_10
 buy_C_D_10
 buy_D_E_10
 buy_E_F_10
 buy_F_A_10
 buy_A_C_10
 buy_B_E_10
 buy_D_F_10
 use_A_B
 use_B_C
 use_C_D
 use_D_E
 use_E_F
 use_F_A
 use_A_C
 use_B_E
 use_D_F
End
