*<meta creator='lp_solve v5.5'>
*<meta rows=1>
*<meta columns=2>
*<meta equalities=0>
*<meta integers=0>
*<meta origsense='MAX'>
*
NAME                  
ROWS
 N  R0      
 L  cap     
COLUMNS
    x         R0        -3.000000000   cap       1.0000000000
    y         R0        -2.000000000   cap       1.0000000000
RHS
    RHS       R0        -100.0000000   cap       10.000000000
BOUNDS
 UP BND       x         4.0000000000
ENDATA
