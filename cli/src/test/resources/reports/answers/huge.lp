Maximize
 obj: x
Subject To
 a: x - y <= 0
Bounds
 x <= 1e20
End
