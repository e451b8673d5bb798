Minimize
 cost: x
Subject To
 a: x >= 2
 q: [ x ^ 2 ] <= 1
Generals
 x
End
