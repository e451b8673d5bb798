Minimize
 cost: x
Subject To
 a: x >= 0.30000000000000004
 b: x <= 0.3
 c: y + z + w >= 2
 d: y + 2 z + w <= 1.5
End
