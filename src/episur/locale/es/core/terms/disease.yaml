covid-19: COVID-19
rsv: VRS
measles: sarampión
