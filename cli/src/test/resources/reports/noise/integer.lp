Minimize
 cost: x
Subject To
 a: 0.1 x = 0.30000000000000004
Generals
 x
End
