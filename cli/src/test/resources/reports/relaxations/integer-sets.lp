Minimize
 cost: x
Subject To
 a: x >= 1
 b: y >= 1
Generals
 x
SOS
 s: S1:: x:1 y:2
End
