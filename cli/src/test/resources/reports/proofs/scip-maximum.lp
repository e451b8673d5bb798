Maximize
 o: 0.5 x + 0.75 y - 0.125 z + 100
Subject To
 a: 6 x + 9 y + 4 z + w <= 47
 b: 5 x + 2 y + 7 z + f <= 33
 c: 2 x + 2 y + 2 z >= 3
Bounds
 x <= 9
 y <= 9
 z <= 9
 w <= 2
 f = 2
Generals
 x y z
End
