\ A thin triangle that has closed: the floor and the wall meet 1e-9 above the roof.
\ SEA and OEA take that for a solution. docs/audit-traces.md follows such a run.
Minimize
 nothing: 0 x
Subject To
 floor: - x + 4 y >= 5
 wall:  3 x + 2 y >= 13
 roof:  x + 3 y <= 8.999999999
Bounds
 0 <= x <= 10
 0 <= y <= 10
End
