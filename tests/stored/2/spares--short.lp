\ mpsgen file 2, instance 6cd4985c6fe4099a60c215ee72fc0d92
\ emit --form short --format lp
\ decision share: first 1, count 4, unit 1
\ layout d595d930
\ checksum a5b35aa85a9764e7
Minimize
 cost: + 9 load_B_bolt - 3 pick_D_pin_0 + 10 vendor_C
  + 10 vendor_D + 8 constant
Subject To
 cover_A_bolt: - load_A_bolt >= -7
 cover_C_nut: - load_C_nut >= -2
 cover_D_pin: - load_D_pin >= 0
 used_A_bolt: - 3 use_A_bolt <= 0
 tight_A_bolt: + 7 use_A_bolt - load_A_bolt <= 0
 need_bolt: + load_A_bolt + load_B_bolt = 10
 need_nut: + load_C_nut = 1
 need_pin: + load_D_pin = 0
Bounds
 vendor_D = 1
 constant = 1
 0 <= load_B_bolt <= 10
 0 <= use_A_bolt <= 1
 0 <= pick_D_pin_0 <= 1
 0 <= vendor_C <= 1
Generals
 use_A_bolt
 pick_D_pin_0
 vendor_C
 vendor_D
End
