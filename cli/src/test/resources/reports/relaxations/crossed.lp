Minimize
 cost: x
Subject To
 a: 2 x >= 3
 b: 2 x + y <= 1
Generals
 x
SOS
 s: S1:: x:1 y:2
End
