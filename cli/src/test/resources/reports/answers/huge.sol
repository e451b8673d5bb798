x 2e20
y 2e20
