\ mpsgen file 1, instance ae601a0f8a38c45d2ef9ed363342b16c
\ emit --form short --format lp --tighten
\ cuts: cut,c,0,40;open,8,0,1;cut,e,0,40;tri,c,20,40;tri,e,20,40;cut,1c,0,40;cut
\ cuts: ,1e,0,40;cut,4,0,40;cut,8,0,40;cut,40,0,40;tri,20,40,40;tri,c,40,10;tri,
\ cuts: 4,8,10;tri,e,40,10;cut,40,0,10;cut,c,0,10;tri,6,8,10;tri,4,18,10;cut,e,0
\ cuts: ,10;tri,6,18,10;cut,1c,0,10;cut,1e,0,10;link,0,9,1;cut,6,0,40
Minimize
 cost: + 60 more_Geilo_Hamar_0
  + 45 more_Geilo_Hamar_10 + 60 more_Hamar_Karlstad_0
  + 45 more_Hamar_Karlstad_10 + 400 buy_Oslo_Geilo_10
  + 900 buy_Oslo_Geilo_40 + 400 buy_Geilo_Bergen_10
  + 900 buy_Geilo_Bergen_40
  + 700 buy_Bergen_Stavanger_10 + 1600 buy_Bergen_Stavanger_40
  + 700 buy_Stavanger_Skien_10 + 1600 buy_Stavanger_Skien_40
  + 400 buy_Skien_Oslo_10 + 900 buy_Skien_Oslo_40
  + 700 buy_Skien_Geilo_10 + 1600 buy_Skien_Geilo_40
  + 400 buy_Hamar_Oslo_10
  + 400 buy_Oslo_Karlstad_10 + 900 buy_Oslo_Karlstad_40
  + 250 use_Bergen_Stavanger + 250 use_Stavanger_Skien
  + 250 use_Skien_Geilo + 600 pick_Geilo_Hamar_10
  + 600 pick_Hamar_Karlstad_10 + 300 constant
Subject To
 cover_Oslo_Geilo: + 10 buy_Oslo_Geilo_10
  + 40 buy_Oslo_Geilo_40
  - flow_Oslo_Oslo_Geilo - flow_Hamar_Oslo_Geilo
  - flow_Hamar_Geilo_Oslo - flow_Skien_Oslo_Geilo
  - flow_Skien_Geilo_Oslo - 8 lots_Karlstad_Oslo_Geilo
  - 8 lots_Karlstad_Geilo_Oslo >= 0
 cover_Geilo_Bergen: + 10 buy_Geilo_Bergen_10 + 40 buy_Geilo_Bergen_40
  - flow_Oslo_Geilo_Bergen - flow_Oslo_Bergen_Geilo
  - flow_Hamar_Geilo_Bergen
  - flow_Hamar_Bergen_Geilo - flow_Skien_Geilo_Bergen
  - flow_Skien_Bergen_Geilo - 8 lots_Karlstad_Geilo_Bergen
  - 8 lots_Karlstad_Bergen_Geilo >= 0
 cover_Bergen_Stavanger: + 10 buy_Bergen_Stavanger_10 + 40 buy_Bergen_Stavanger_40
  - load_Bergen_Stavanger >= 0
 cover_Stavanger_Skien: + 10 buy_Stavanger_Skien_10 + 40 buy_Stavanger_Skien_40
  - load_Stavanger_Skien >= 0
 cover_Skien_Oslo: + 10 buy_Skien_Oslo_10
  + 40 buy_Skien_Oslo_40
  - flow_Oslo_Oslo_Skien - flow_Hamar_Skien_Oslo
  - flow_Hamar_Oslo_Skien - flow_Skien_Skien_Oslo
  - 8 lots_Karlstad_Skien_Oslo
  - 8 lots_Karlstad_Oslo_Skien >= 0
 cover_Skien_Geilo: + 10 buy_Skien_Geilo_10 + 40 buy_Skien_Geilo_40
  - load_Skien_Geilo >= 0
 cover_Geilo_Hamar: + more_Geilo_Hamar_0
  + 10 pick_Geilo_Hamar_10
  + more_Geilo_Hamar_10 - flow_Oslo_Geilo_Hamar
  - flow_Oslo_Hamar_Geilo - flow_Hamar_Hamar_Geilo
  - flow_Skien_Geilo_Hamar - flow_Skien_Hamar_Geilo
  - 8 lots_Karlstad_Geilo_Hamar
  - 8 lots_Karlstad_Hamar_Geilo >= 0
 cover_Hamar_Oslo: + 10 buy_Hamar_Oslo_10
  - flow_Oslo_Oslo_Hamar
  - flow_Hamar_Hamar_Oslo - flow_Skien_Hamar_Oslo
  - flow_Skien_Oslo_Hamar - 8 lots_Karlstad_Hamar_Oslo
  - 8 lots_Karlstad_Oslo_Hamar >= -25
 cover_Oslo_Karlstad: + 10 buy_Oslo_Karlstad_10 + 40 buy_Oslo_Karlstad_40
  - flow_Oslo_Oslo_Karlstad - flow_Hamar_Oslo_Karlstad
  - flow_Hamar_Karlstad_Oslo
  - flow_Skien_Oslo_Karlstad - flow_Skien_Karlstad_Oslo
  - 8 lots_Karlstad_Karlstad_Oslo >= 0
 cover_Hamar_Karlstad: + more_Hamar_Karlstad_0 + 10 pick_Hamar_Karlstad_10
  + more_Hamar_Karlstad_10 - flow_Oslo_Hamar_Karlstad
  - flow_Oslo_Karlstad_Hamar
  - flow_Hamar_Hamar_Karlstad - flow_Skien_Hamar_Karlstad
  - flow_Skien_Karlstad_Hamar
  - 8 lots_Karlstad_Karlstad_Hamar >= 0
 used_Bergen_Stavanger: + load_Bergen_Stavanger - 104 use_Bergen_Stavanger <= 0
 used_Stavanger_Skien: + load_Stavanger_Skien - 104 use_Stavanger_Skien <= 0
 used_Skien_Geilo: + load_Skien_Geilo
  - 104 use_Skien_Geilo <= 0
 carry_Bergen_Stavanger: + load_Bergen_Stavanger - flow_Oslo_Bergen_Stavanger
  - flow_Oslo_Stavanger_Bergen
  - flow_Hamar_Bergen_Stavanger - flow_Hamar_Stavanger_Bergen
  - flow_Skien_Bergen_Stavanger
  - flow_Skien_Stavanger_Bergen
  - 8 lots_Karlstad_Bergen_Stavanger
  - 8 lots_Karlstad_Stavanger_Bergen = 0
 carry_Stavanger_Skien: + load_Stavanger_Skien - flow_Oslo_Stavanger_Skien
  - flow_Oslo_Skien_Stavanger
  - flow_Hamar_Stavanger_Skien - flow_Hamar_Skien_Stavanger
  - flow_Skien_Skien_Stavanger
  - 8 lots_Karlstad_Stavanger_Skien
  - 8 lots_Karlstad_Skien_Stavanger = 0
 carry_Skien_Geilo: + load_Skien_Geilo
  - flow_Oslo_Skien_Geilo
  - flow_Oslo_Geilo_Skien - flow_Hamar_Skien_Geilo
  - flow_Hamar_Geilo_Skien - flow_Skien_Skien_Geilo
  - 8 lots_Karlstad_Skien_Geilo
  - 8 lots_Karlstad_Geilo_Skien = 0
 picked_Geilo_Hamar_0: + more_Geilo_Hamar_0 - 10 pick_Geilo_Hamar_0 <= 0
 picked_Geilo_Hamar_10: + more_Geilo_Hamar_10 - 94 pick_Geilo_Hamar_10 <= 0
 picked_Hamar_Karlstad_0: + more_Hamar_Karlstad_0 - 10 pick_Hamar_Karlstad_0 <= 0
 picked_Hamar_Karlstad_10: + more_Hamar_Karlstad_10 - 94 pick_Hamar_Karlstad_10 <= 0
 one_Geilo_Hamar: + pick_Geilo_Hamar_0
  + pick_Geilo_Hamar_10 <= 1
 one_Hamar_Karlstad: + pick_Hamar_Karlstad_0 + pick_Hamar_Karlstad_10 <= 1
 node_Oslo_Geilo: + flow_Oslo_Oslo_Geilo
  + flow_Oslo_Bergen_Geilo
  + flow_Oslo_Skien_Geilo + flow_Oslo_Hamar_Geilo
  - flow_Oslo_Geilo_Bergen - flow_Oslo_Geilo_Skien
  - flow_Oslo_Geilo_Hamar = 0
 node_Oslo_Bergen: + flow_Oslo_Geilo_Bergen + flow_Oslo_Stavanger_Bergen
  - flow_Oslo_Bergen_Geilo
  - flow_Oslo_Bergen_Stavanger = 52
 node_Oslo_Stavanger: + flow_Oslo_Bergen_Stavanger + flow_Oslo_Skien_Stavanger
  - flow_Oslo_Stavanger_Bergen
  - flow_Oslo_Stavanger_Skien = 21
 node_Oslo_Skien: + flow_Oslo_Stavanger_Skien + flow_Oslo_Oslo_Skien
  + flow_Oslo_Geilo_Skien - flow_Oslo_Skien_Stavanger
  - flow_Oslo_Skien_Geilo = 0
 node_Oslo_Hamar: + flow_Oslo_Geilo_Hamar
  + flow_Oslo_Oslo_Hamar
  + flow_Oslo_Karlstad_Hamar - flow_Oslo_Hamar_Geilo
  - flow_Oslo_Hamar_Karlstad = 0
 node_Oslo_Karlstad: + flow_Oslo_Oslo_Karlstad + flow_Oslo_Hamar_Karlstad
  - flow_Oslo_Karlstad_Hamar = 0
 node_Hamar_Oslo: + flow_Hamar_Geilo_Oslo
  + flow_Hamar_Skien_Oslo
  + flow_Hamar_Hamar_Oslo + flow_Hamar_Karlstad_Oslo
  - flow_Hamar_Oslo_Geilo - flow_Hamar_Oslo_Skien
  - flow_Hamar_Oslo_Karlstad = 0
 node_Hamar_Geilo: + flow_Hamar_Oslo_Geilo
  + flow_Hamar_Bergen_Geilo
  + flow_Hamar_Skien_Geilo + flow_Hamar_Hamar_Geilo
  - flow_Hamar_Geilo_Oslo - flow_Hamar_Geilo_Bergen
  - flow_Hamar_Geilo_Skien = 0
 node_Hamar_Bergen: + flow_Hamar_Geilo_Bergen + flow_Hamar_Stavanger_Bergen
  - flow_Hamar_Bergen_Geilo
  - flow_Hamar_Bergen_Stavanger = 9
 node_Hamar_Stavanger: + flow_Hamar_Bergen_Stavanger + flow_Hamar_Skien_Stavanger
  - flow_Hamar_Stavanger_Bergen
  - flow_Hamar_Stavanger_Skien = 0
 node_Hamar_Skien: + flow_Hamar_Stavanger_Skien + flow_Hamar_Oslo_Skien
  + flow_Hamar_Geilo_Skien - flow_Hamar_Skien_Stavanger
  - flow_Hamar_Skien_Oslo
  - flow_Hamar_Skien_Geilo = 0
 node_Hamar_Karlstad: + flow_Hamar_Oslo_Karlstad + flow_Hamar_Hamar_Karlstad
  - flow_Hamar_Karlstad_Oslo = 0
 node_Skien_Oslo: + flow_Skien_Geilo_Oslo
  + flow_Skien_Skien_Oslo
  + flow_Skien_Hamar_Oslo + flow_Skien_Karlstad_Oslo
  - flow_Skien_Oslo_Geilo - flow_Skien_Oslo_Hamar
  - flow_Skien_Oslo_Karlstad = 0
 node_Skien_Geilo: + flow_Skien_Oslo_Geilo
  + flow_Skien_Bergen_Geilo
  + flow_Skien_Skien_Geilo + flow_Skien_Hamar_Geilo
  - flow_Skien_Geilo_Oslo - flow_Skien_Geilo_Bergen
  - flow_Skien_Geilo_Hamar = 0
 node_Skien_Bergen: + flow_Skien_Geilo_Bergen + flow_Skien_Stavanger_Bergen
  - flow_Skien_Bergen_Geilo
  - flow_Skien_Bergen_Stavanger = 0
 node_Skien_Stavanger: + flow_Skien_Bergen_Stavanger + flow_Skien_Skien_Stavanger
  - flow_Skien_Stavanger_Bergen = 0
 node_Skien_Hamar: + flow_Skien_Geilo_Hamar + flow_Skien_Oslo_Hamar
  + flow_Skien_Karlstad_Hamar - flow_Skien_Hamar_Geilo
  - flow_Skien_Hamar_Oslo
  - flow_Skien_Hamar_Karlstad = 0
 node_Skien_Karlstad: + flow_Skien_Oslo_Karlstad + flow_Skien_Hamar_Karlstad
  - flow_Skien_Karlstad_Oslo
  - flow_Skien_Karlstad_Hamar = 14
 node_Karlstad_Oslo: + lots_Karlstad_Geilo_Oslo + lots_Karlstad_Skien_Oslo
  + lots_Karlstad_Hamar_Oslo
  + lots_Karlstad_Karlstad_Oslo - lots_Karlstad_Oslo_Geilo
  - lots_Karlstad_Oslo_Skien
  - lots_Karlstad_Oslo_Hamar = 0
 node_Karlstad_Geilo: + lots_Karlstad_Oslo_Geilo + lots_Karlstad_Bergen_Geilo
  + lots_Karlstad_Skien_Geilo
  + lots_Karlstad_Hamar_Geilo - lots_Karlstad_Geilo_Oslo
  - lots_Karlstad_Geilo_Bergen
  - lots_Karlstad_Geilo_Skien - lots_Karlstad_Geilo_Hamar = 0
 node_Karlstad_Bergen: + lots_Karlstad_Geilo_Bergen + lots_Karlstad_Stavanger_Bergen
  - lots_Karlstad_Bergen_Geilo
  - lots_Karlstad_Bergen_Stavanger = 0
 node_Karlstad_Stavanger: + lots_Karlstad_Bergen_Stavanger
  + lots_Karlstad_Skien_Stavanger - lots_Karlstad_Stavanger_Bergen
  - lots_Karlstad_Stavanger_Skien = 0
 node_Karlstad_Skien: + lots_Karlstad_Stavanger_Skien + lots_Karlstad_Oslo_Skien
  + lots_Karlstad_Geilo_Skien
  - lots_Karlstad_Skien_Stavanger - lots_Karlstad_Skien_Oslo
  - lots_Karlstad_Skien_Geilo = 0
 node_Karlstad_Hamar: + lots_Karlstad_Geilo_Hamar + lots_Karlstad_Oslo_Hamar
  + lots_Karlstad_Karlstad_Hamar
  - lots_Karlstad_Hamar_Geilo - lots_Karlstad_Hamar_Oslo = 1
 cut_1: + 2 buy_Geilo_Bergen_10
  + 2 buy_Geilo_Bergen_40 + 2 buy_Stavanger_Skien_10
  + 2 buy_Stavanger_Skien_40 >= 6
 cut_2: + use_Bergen_Stavanger
  + use_Stavanger_Skien >= 1
 cut_3: + more_Geilo_Hamar_0
  + more_Geilo_Hamar_10 + 2 buy_Oslo_Geilo_10
  + 2 buy_Oslo_Geilo_40 + 2 buy_Stavanger_Skien_10
  + 2 buy_Stavanger_Skien_40 + 2 buy_Skien_Geilo_10
  + 2 buy_Skien_Geilo_40
  + 2 pick_Geilo_Hamar_10 >= 6
 cut_4: + 0.03125 more_Geilo_Hamar_0
  + 0.03125 more_Geilo_Hamar_10
  + 0.03125 more_Hamar_Karlstad_0
  + 0.03125 more_Hamar_Karlstad_10 + 0.5 buy_Geilo_Bergen_10
  + 0.5 buy_Geilo_Bergen_40 + 0.5 buy_Stavanger_Skien_10
  + 0.5 buy_Stavanger_Skien_40
  + 0.3125 buy_Hamar_Oslo_10 + 0.3125 pick_Geilo_Hamar_10
  + 0.3125 pick_Hamar_Karlstad_10 >= 1.5
 cut_5: + 0.25 more_Geilo_Hamar_0
  + 0.25 more_Geilo_Hamar_10
  + 0.03125 more_Hamar_Karlstad_0 + 0.03125 more_Hamar_Karlstad_10
  + 0.5 buy_Oslo_Geilo_10
  + 0.5 buy_Oslo_Geilo_40 + 0.5 buy_Stavanger_Skien_10
  + 0.5 buy_Stavanger_Skien_40 + 0.5 buy_Skien_Geilo_10
  + 0.5 buy_Skien_Geilo_40
  + 0.3125 buy_Hamar_Oslo_10 + 0.5 pick_Geilo_Hamar_10
  + 0.3125 pick_Hamar_Karlstad_10 >= 1.5
 cut_6: + 10 buy_Geilo_Bergen_10
  + 16 buy_Geilo_Bergen_40 + 10 buy_Skien_Oslo_10
  + 16 buy_Skien_Oslo_40 + 10 buy_Skien_Geilo_10
  + 16 buy_Skien_Geilo_40 >= 48
 cut_7: + more_Geilo_Hamar_0
  + more_Geilo_Hamar_10 + 10 buy_Oslo_Geilo_10
  + 16 buy_Oslo_Geilo_40 + 10 buy_Skien_Oslo_10
  + 16 buy_Skien_Oslo_40
  + 10 pick_Geilo_Hamar_10 >= 48
 cut_8: + 10 buy_Geilo_Bergen_10
  + 21 buy_Geilo_Bergen_40
  + 10 buy_Bergen_Stavanger_10 + 21 buy_Bergen_Stavanger_40 >= 42
 cut_9: + 10 buy_Bergen_Stavanger_10
  + 21 buy_Bergen_Stavanger_40
  + 10 buy_Stavanger_Skien_10 + 21 buy_Stavanger_Skien_40 >= 21
 cut_10: + more_Hamar_Karlstad_0
  + more_Hamar_Karlstad_10 + 10 buy_Oslo_Karlstad_10
  + 22 buy_Oslo_Karlstad_40
  + 10 pick_Hamar_Karlstad_10 >= 22
 cut_11: + 0.02272728 more_Hamar_Karlstad_0 + 0.02272728 more_Hamar_Karlstad_10
  + 0.22727273 buy_Oslo_Karlstad_10
  + 0.5 buy_Oslo_Karlstad_40
  + 0.22727273 pick_Hamar_Karlstad_10 >= 0.5
 cut_12: + 0.375 more_Hamar_Karlstad_0
  + 0.375 more_Hamar_Karlstad_10
  + 0.5 buy_Geilo_Bergen_10 + 2 buy_Geilo_Bergen_40
  + 0.5 buy_Stavanger_Skien_10
  + 2 buy_Stavanger_Skien_40 + 0.5 buy_Oslo_Karlstad_10
  + 2 buy_Oslo_Karlstad_40
  + 0.5 pick_Hamar_Karlstad_10 >= 6
 cut_13: + 0.5 buy_Geilo_Bergen_10
  + 2 buy_Geilo_Bergen_40
  + 0.5 buy_Bergen_Stavanger_10 + 2 buy_Bergen_Stavanger_40
  + 0.5 buy_Stavanger_Skien_10
  + 2 buy_Stavanger_Skien_40 >= 5
 cut_14: + 0.375 more_Geilo_Hamar_0
  + 0.375 more_Geilo_Hamar_10
  + 0.375 more_Hamar_Karlstad_0 + 0.375 more_Hamar_Karlstad_10
  + 0.5 buy_Oslo_Geilo_10 + 2 buy_Oslo_Geilo_40
  + 0.5 buy_Stavanger_Skien_10
  + 2 buy_Stavanger_Skien_40 + 0.5 buy_Skien_Geilo_10
  + 2 buy_Skien_Geilo_40
  + 0.5 buy_Oslo_Karlstad_10 + 2 buy_Oslo_Karlstad_40
  + 0.5 pick_Geilo_Hamar_10
  + 0.5 pick_Hamar_Karlstad_10 >= 6
 cut_15: + more_Hamar_Karlstad_0
  + more_Hamar_Karlstad_10 + 2 buy_Oslo_Karlstad_10
  + 8 buy_Oslo_Karlstad_40
  + 2 pick_Hamar_Karlstad_10 >= 6
 cut_16: + 2 buy_Geilo_Bergen_10
  + 8 buy_Geilo_Bergen_40 + 2 buy_Stavanger_Skien_10
  + 8 buy_Stavanger_Skien_40 >= 18
 cut_17: + 0.75 more_Geilo_Hamar_0
  + 0.75 more_Geilo_Hamar_10 + 0.5 buy_Oslo_Geilo_10
  + 2 buy_Oslo_Geilo_40
  + 0.5 buy_Bergen_Stavanger_10 + 2 buy_Bergen_Stavanger_40
  + 0.5 buy_Stavanger_Skien_10
  + 2 buy_Stavanger_Skien_40 + 0.5 buy_Skien_Geilo_10
  + 2 buy_Skien_Geilo_40
  + 0.5 pick_Geilo_Hamar_10 >= 5
 cut_18: + 0.5 buy_Geilo_Bergen_10
  + 2 buy_Geilo_Bergen_40
  + 0.5 buy_Bergen_Stavanger_10 + 2 buy_Bergen_Stavanger_40
  + 0.5 buy_Skien_Oslo_10 + 2 buy_Skien_Oslo_40
  + 0.5 buy_Skien_Geilo_10
  + 2 buy_Skien_Geilo_40 >= 5.5
 cut_19: + more_Geilo_Hamar_0
  + more_Geilo_Hamar_10 + 2 buy_Oslo_Geilo_10
  + 8 buy_Oslo_Geilo_40 + 2 buy_Stavanger_Skien_10
  + 8 buy_Stavanger_Skien_40
  + 2 buy_Skien_Geilo_10 + 8 buy_Skien_Geilo_40
  + 2 pick_Geilo_Hamar_10 >= 18
 cut_20: + 0.58333334 more_Geilo_Hamar_0
  + 0.58333334 more_Geilo_Hamar_10
  + 0.5 buy_Oslo_Geilo_10 + 2 buy_Oslo_Geilo_40
  + 0.5 buy_Bergen_Stavanger_10
  + 2 buy_Bergen_Stavanger_40 + 0.5 buy_Skien_Oslo_10
  + 2 buy_Skien_Oslo_40 + 0.5 buy_Skien_Geilo_10
  + 2 buy_Skien_Geilo_40
  + 0.5 pick_Geilo_Hamar_10 >= 5.5
 cut_21: + 6 buy_Geilo_Bergen_10
  + 24 buy_Geilo_Bergen_40 + 6 buy_Skien_Oslo_10
  + 24 buy_Skien_Oslo_40 + 6 buy_Skien_Geilo_10
  + 24 buy_Skien_Geilo_40 >= 60
 cut_22: + more_Geilo_Hamar_0
  + more_Geilo_Hamar_10 + 6 buy_Oslo_Geilo_10
  + 24 buy_Oslo_Geilo_40 + 6 buy_Skien_Oslo_10
  + 24 buy_Skien_Oslo_40
  + 6 pick_Geilo_Hamar_10 >= 60
 cut_23: + 73 use_Stavanger_Skien
  - flow_Oslo_Stavanger_Skien
  - flow_Oslo_Skien_Stavanger >= 0
 cut_24: + more_Geilo_Hamar_0
  + more_Geilo_Hamar_10 + 10 buy_Oslo_Geilo_10
  + 21 buy_Oslo_Geilo_40 + 10 buy_Bergen_Stavanger_10
  + 21 buy_Bergen_Stavanger_40
  + 10 buy_Skien_Geilo_10 + 21 buy_Skien_Geilo_40
  + 10 pick_Geilo_Hamar_10 >= 42
Bounds
 constant = 1
 0 <= more_Geilo_Hamar_0 <= 10
 0 <= more_Geilo_Hamar_10 <= 94
 0 <= more_Hamar_Karlstad_0 <= 10
 0 <= more_Hamar_Karlstad_10 <= 94
 0 <= buy_Oslo_Geilo_10 <= 2
 0 <= buy_Oslo_Geilo_40 <= 3
 0 <= buy_Geilo_Bergen_10 <= 2
 0 <= buy_Geilo_Bergen_40 <= 3
 0 <= buy_Bergen_Stavanger_10 <= 2
 0 <= buy_Bergen_Stavanger_40 <= 3
 0 <= buy_Stavanger_Skien_10 <= 2
 0 <= buy_Stavanger_Skien_40 <= 3
 0 <= buy_Skien_Oslo_10 <= 2
 0 <= buy_Skien_Oslo_40 <= 3
 0 <= buy_Skien_Geilo_10 <= 2
 0 <= buy_Skien_Geilo_40 <= 3
 0 <= buy_Hamar_Oslo_10 <= 8
 0 <= buy_Oslo_Karlstad_10 <= 2
 0 <= buy_Oslo_Karlstad_40 <= 3
 0 <= use_Bergen_Stavanger <= 1
 0 <= use_Stavanger_Skien <= 1
 0 <= use_Skien_Geilo <= 1
 0 <= pick_Geilo_Hamar_0 <= 1
 0 <= pick_Geilo_Hamar_10 <= 1
 0 <= pick_Hamar_Karlstad_0 <= 1
 0 <= pick_Hamar_Karlstad_10 <= 1
 0 <= lots_Karlstad_Oslo_Geilo <= 1
 0 <= lots_Karlstad_Geilo_Oslo <= 1
 0 <= lots_Karlstad_Geilo_Bergen <= 1
 0 <= lots_Karlstad_Bergen_Geilo <= 1
 0 <= lots_Karlstad_Bergen_Stavanger <= 1
 0 <= lots_Karlstad_Stavanger_Bergen <= 1
 0 <= lots_Karlstad_Stavanger_Skien <= 1
 0 <= lots_Karlstad_Skien_Stavanger <= 1
 0 <= lots_Karlstad_Skien_Oslo <= 1
 0 <= lots_Karlstad_Oslo_Skien <= 1
 0 <= lots_Karlstad_Skien_Geilo <= 1
 0 <= lots_Karlstad_Geilo_Skien <= 1
 0 <= lots_Karlstad_Geilo_Hamar <= 1
 0 <= lots_Karlstad_Hamar_Geilo <= 1
 0 <= lots_Karlstad_Hamar_Oslo <= 1
 0 <= lots_Karlstad_Oslo_Hamar <= 1
 0 <= lots_Karlstad_Karlstad_Oslo <= 1
 0 <= lots_Karlstad_Karlstad_Hamar <= 1
Generals
 buy_Oslo_Geilo_10
 buy_Oslo_Geilo_40
 buy_Geilo_Bergen_10
 buy_Geilo_Bergen_40
 buy_Bergen_Stavanger_10
 buy_Bergen_Stavanger_40
 buy_Stavanger_Skien_10
 buy_Stavanger_Skien_40
 buy_Skien_Oslo_10
 buy_Skien_Oslo_40
 buy_Skien_Geilo_10
 buy_Skien_Geilo_40
 buy_Hamar_Oslo_10
 buy_Oslo_Karlstad_10
 buy_Oslo_Karlstad_40
 use_Bergen_Stavanger
 use_Stavanger_Skien
 use_Skien_Geilo
 pick_Geilo_Hamar_0
 pick_Geilo_Hamar_10
 pick_Hamar_Karlstad_0
 pick_Hamar_Karlstad_10
 lots_Karlstad_Oslo_Geilo
 lots_Karlstad_Geilo_Oslo
 lots_Karlstad_Geilo_Bergen
 lots_Karlstad_Bergen_Geilo
 lots_Karlstad_Bergen_Stavanger
 lots_Karlstad_Stavanger_Bergen
 lots_Karlstad_Stavanger_Skien
 lots_Karlstad_Skien_Stavanger
 lots_Karlstad_Skien_Oslo
 lots_Karlstad_Oslo_Skien
 lots_Karlstad_Skien_Geilo
 lots_Karlstad_Geilo_Skien
 lots_Karlstad_Geilo_Hamar
 lots_Karlstad_Hamar_Geilo
 lots_Karlstad_Hamar_Oslo
 lots_Karlstad_Oslo_Hamar
 lots_Karlstad_Karlstad_Oslo
 lots_Karlstad_Karlstad_Hamar
End
