Minimize
 cost: x
Subject To
 a: x >= 1.00001
 b: x <= 1
End
