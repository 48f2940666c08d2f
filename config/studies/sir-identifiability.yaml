# The inputs that González and San Martín (2020) state. Rates are per day.
population: 1000
infected: 1
days: 100

# Figs. 1 and 2.
example: {transmission: 0.001, recovery: 0.06, early_days: 8}

# Fig. 3 and Table 1.
flattening: {transmissions: [0.001, 0.0005, 0.0002], recovery: 0.06}

# Fig. 4.
decline: {transmissions: [0.00009, 0.000045, 0.000018], recovery: 0.12}

# Figs. 5 and 6: the paper's c, by which both rates of the example are multiplied.
clocks: [1, 0.5, 0.2]
