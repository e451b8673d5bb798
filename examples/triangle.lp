\ In the square [0, 3] x [0, 3], three half-planes that miss each other.
\ triangle.ellipsoid.json proves it with an empty ellipsoid: its centre is (4/3, 4/3), and f = -4/3.
Minimize
 nothing: 0 x
Subject To
 east:  x >= 2
 north: y >= 2
 roof:  x + y <= 3
Bounds
 0 <= x <= 3
 0 <= y <= 3
End
