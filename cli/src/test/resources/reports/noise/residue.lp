Minimize
 cost: x
Subject To
 a: x + y <= -5.551115123125783e-17
End
