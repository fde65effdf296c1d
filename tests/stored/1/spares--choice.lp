\ mpsgen file 1, instance 37361eaa6924eef0eb58a1cfadeaf61b
\ emit --form choice --format lp
Minimize
 cost: + 90 fill_B_bolt_1 + 4 seg_C_nut_1 + seg_D_pin_1
  + 10 vendor_C + 10 vendor_D
Subject To
 chosen_A_bolt_1: + fill_A_bolt_1 - seg_A_bolt_1 <= 0
 chosen_B_bolt_1: + fill_B_bolt_1 - seg_B_bolt_1 <= 0
 chosen_C_nut_1: + fill_C_nut_1 - seg_C_nut_1 <= 0
 quantity_A_bolt: + 7 fill_A_bolt_1 - load_A_bolt = 0
 quantity_B_bolt: + 10 fill_B_bolt_1 - load_B_bolt = 0
 quantity_C_nut: + fill_C_nut_1 - load_C_nut = 0
 quantity_D_pin: - load_D_pin = 0
 one_A_bolt: + seg_A_bolt_1 = 1
 one_B_bolt: + seg_B_bolt_1 = 1
 one_C_nut: + seg_C_nut_1 = 1
 one_D_pin: + seg_D_pin_1 = 1
 need_bolt: + load_A_bolt + load_B_bolt = 10
 need_nut: + load_C_nut = 1
 need_pin: + load_D_pin = 0
Bounds
 vendor_D = 1
 0 <= fill_A_bolt_1 <= 1
 0 <= fill_B_bolt_1 <= 1
 0 <= fill_C_nut_1 <= 1
 0 <= seg_A_bolt_1 <= 1
 0 <= seg_B_bolt_1 <= 1
 0 <= seg_C_nut_1 <= 1
 0 <= seg_D_pin_1 <= 1
 0 <= vendor_C <= 1
Generals
 seg_A_bolt_1
 seg_B_bolt_1
 seg_C_nut_1
 seg_D_pin_1
 vendor_C
 vendor_D
End
