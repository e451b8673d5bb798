Minimize
 cost: x
Subject To
 a: x >= 1000000000001
 b: x <= 1000000000000
End
