* Two depots supply three shops, and every crate must be shipped. The equalities leave no interior.
NAME          TRANSPORT
ROWS
 N  COST
 E  NORTH
 E  SOUTH
 E  SHOP1
 E  SHOP2
 E  SHOP3
COLUMNS
    N1        COST               2.5   NORTH                1
    N1        SHOP1                1
    N2        COST               1.7   NORTH                1
    N2        SHOP2                1
    N3        COST               1.8   NORTH                1
    N3        SHOP3                1
    S1        COST               2.5   SOUTH                1
    S1        SHOP1                1
    S2        COST               1.8   SOUTH                1
    S2        SHOP2                1
    S3        COST               1.4   SOUTH                1
    S3        SHOP3                1
RHS
    RHS       NORTH               35   SOUTH               55
    RHS       SHOP1               30   SHOP2               32
    RHS       SHOP3               28
BOUNDS
 UP BND       N1                  10
 UP BND       S3                  20
ENDATA
