Minimize
 cost: x
Subject To
 a: x >= 0.30000000000000004
 b: x <= 0.3
 half: 2 k = 1
Generals
 k
End
