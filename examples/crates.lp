\ Crates hold 6 or 9 bottles, and an order of 46 or 47 bottles must fill every crate that it uses.
Minimize
 cost: 4 small + 5 large
Subject To
 least: 6 small + 9 large >= 46
 most: 6 small + 9 large <= 47
Generals
 small large
End
