Minimize
 cost: x
Subject To
 a: 2 x = 1
Generals
 x
End
