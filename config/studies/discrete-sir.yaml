# Amster (2020), "La matemática de las epidemias". Rates are per day.
population: 100000
initially_infected: 1
days: 200

# The three examples of §8.
fast: {transmission: 0.000004, removal: 0.08}
slow: {transmission: 0.0000027, removal: 0.15}
intervention: {day: 30, transmission: 0.0000015}

# The worked values of §7 and §9.
illustration: {reproduction_number: 2, illness_days: 15}

# The paper gives no values for the rest. These are ours, for illustration.
hospital: {share: 0.05, beds: 1000}
temporary: {days: 30, easing_days: 30}
days_to_end: 1500
