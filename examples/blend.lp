\ The cheapest feed that has enough protein, with twice as much oats as rye.
Minimize
 cost: 2 oats + 3 rye + 9 spelt
Subject To
 protein: 3 oats + 7 rye + spelt >= 5
 fibre:   3 oats + rye <= 4
 mix:     oats - 2 rye = 0
End
