Minimize
 cost: x
Subject To
 a: 1e-12 x >= 2e-12
 b: x <= 1
End
