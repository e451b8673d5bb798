Minimize
 cost: x
Subject To
 a: x >= 0.30000000000000004
 b: x <= 0.3
 c: 3 y >= 1.000000000001
 d: 3 y <= 1
End
