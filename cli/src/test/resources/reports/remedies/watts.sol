status: optimal
coal 0
gas 2e9
