\ A bakery's plan for Saturday, in loaves. It cannot be met: which orders and limits clash?
Maximize
 profit: 1.2 white + 1.5 rye + 2.1 seeded
Subject To
 flour_kg:     0.5 white + 0.4 rye + 0.45 seeded <= 260
 oven_hours:   0.02 white + 0.04 rye + 0.03 seeded <= 12
 seeds_kg:     0.08 seeded <= 10
 cafe_order:   rye + seeded >= 250
 market_order: white >= 240
 variety:      rye - 2 seeded <= 0
End
