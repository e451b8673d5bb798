Minimize
 cost: x
Subject To
 a: x + y >= 0
Bounds
 0.30000000000000004 <= x <= 0.3
End
