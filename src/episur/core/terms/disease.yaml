# How sentences name a disease. One that is not listed keeps the name that it has in config.
covid-19: COVID-19
rsv: RSV
measles: measles
