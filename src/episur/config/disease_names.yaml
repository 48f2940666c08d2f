# How sentences name a disease. One that is not listed keeps the name that it has in config.
covid-19: {en: COVID-19, es: COVID-19}
rsv: {en: RSV, es: VRS}
measles: {en: measles, es: sarampión}
