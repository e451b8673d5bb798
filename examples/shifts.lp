\ Whole crews cover four periods of a day. Each shift spans two neighbouring periods.
Minimize
 wages: 410 early + 380 midday + 450 late + 520 night
Subject To
 morning: 3 night + 4 early >= 17
 noon: 4 early + 4 midday >= 22
 evening: 4 midday + 3 late >= 19
 small_hours: 3 late + 3 night >= 8
Generals
 early midday late night
End
