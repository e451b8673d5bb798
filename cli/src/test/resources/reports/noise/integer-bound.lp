Minimize
 cost: x
Subject To
 a: x >= 3
Bounds
 x <= 2.9999999999999996
Generals
 x
End
