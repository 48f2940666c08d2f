# Publishers' files that the download rule can fetch, from <base URL>/<repository>/<commit>/<path>
# or from <mirror>/<file>. A file is kept only if it has the SHA-256 given here.

chile-national:
  file: chile/2020-05-29/TotalesNacionales.csv
  repository: rguerral/Datos-COVID19
  commit: 2ac427a26a02c0301a8c9ace800ba51dac049c98
  path: output/producto5/TotalesNacionales.csv
  sha256: f0566f4d27f3fc9f782b3ea06acbf6c0f8041cb4feb59dcc44d1ca44d9099042
  licence: MIT

chile-tests:
  file: chile/2020-05-29/PCREstablecimiento_T.csv
  repository: rguerral/Datos-COVID19
  commit: 2ac427a26a02c0301a8c9ace800ba51dac049c98
  path: output/producto17/PCREstablecimiento_T.csv
  sha256: e260eb0de9d40b91af51609a9ea06c6756037bb871fab55652326b24cd939d6b
  licence: MIT

chile-quarantines:
  file: chile/2020-05-29/Cuarentenas-Totales.csv
  repository: rguerral/Datos-COVID19
  commit: 2ac427a26a02c0301a8c9ace800ba51dac049c98
  path: output/producto29/Cuarentenas-Totales.csv
  sha256: cc0adca163feacdc24e1d404879c04089c6db4f67d997d244636d95052e8fbcc
  licence: MIT

chile-comunas:
  file: chile/2020-05-29/Covid-19.csv
  repository: rguerral/Datos-COVID19
  commit: 2ac427a26a02c0301a8c9ace800ba51dac049c98
  path: output/producto1/Covid-19.csv
  sha256: 268a83d361f53de6fcf6dce75a4f8860eb216ef57b6f54420f921c05f702ade2
  licence: MIT

chile-regions-cases:
  file: chile/2020-05-29/CasosTotalesCumulativo.csv
  repository: rguerral/Datos-COVID19
  commit: 2ac427a26a02c0301a8c9ace800ba51dac049c98
  path: output/producto3/CasosTotalesCumulativo.csv
  sha256: c6e832f0b61caa0451b24314b55994ef8b06db6b437c56b4ea5f2f0acb54a169
  licence: MIT

chile-regions-deaths:
  file: chile/2020-05-29/FallecidosCumulativo.csv
  repository: rguerral/Datos-COVID19
  commit: 2ac427a26a02c0301a8c9ace800ba51dac049c98
  path: output/producto14/FallecidosCumulativo.csv
  sha256: bf0a83e14d0118e784c86604922dcb0f4e0d222cc1a095d70e5b2fc94977564c
  licence: MIT

argentina-national:
  file: argentina/Argentina-covid19.csv
  repository: lucia15/Database-Covid19-Argentina
  commit: dbbfa900d194759c77d22dc102d801443bd2cd24
  path: Argentina-covid19.csv
  sha256: 84a655a2598b3acff9c6f2d407c1a1bc541fa943cf8c20b021e22dda93b6eb89
  licence: CC BY 4.0

argentina-provinces:
  file: argentina/Argentina-covid19-por-provincia.csv
  repository: lucia15/Database-Covid19-Argentina
  commit: dbbfa900d194759c77d22dc102d801443bd2cd24
  path: Argentina-covid19-por-provincia.csv
  sha256: 2597089f207c3313a311308d49fe1865a2e0e1544dae8c54ee20f63b836a85fc
  licence: CC BY 4.0

uruguay-national-2020:
  file: uruguay/2020-07-24/estadisticasUY.csv
  repository: GUIAD-COVID/datos-y-visualizaciones-GUIAD
  commit: 9a98948b49b64e79422c741803f5209f3ad4f95b
  path: datos/estadisticasUY.csv
  sha256: 7c261fc95b80be6c5e776bd6dfb18388d5ee36f1b2d5bf338eaf7476d156ae4c
  licence: none stated; official figures

uruguay-national-2022:
  file: uruguay/2022-04-17/estadisticasUY.csv
  repository: GUIAD-COVID/datos-y-visualizaciones-GUIAD
  commit: 4fe6e42a8088e0076f74c7f95bbe4d94ecb5af68
  path: datos/estadisticasUY.csv
  sha256: dea61e8711b1f4606b65a5d8e407e095f2bd8297821e32aa98600be35b12a9c5
  licence: none stated; official figures

uruguay-departments:
  file: uruguay/2022-04-17/estadisticasUY_porDepto_detalle.csv
  repository: GUIAD-COVID/datos-y-visualizaciones-GUIAD
  commit: 4fe6e42a8088e0076f74c7f95bbe4d94ecb5af68
  path: datos/estadisticasUY_porDepto_detalle.csv
  sha256: 2514355e2e4bbba9b695fb8d3aeca8f5ef99a8565af5a59922b2e65cd956d3be
  licence: none stated; official figures

world-2020:
  file: world/2020-07/countries-aggregated.csv
  repository: datasets/covid-19
  commit: b3c5cc21f6f9497d9775de89591a7e8e1c9a051e
  path: data/countries-aggregated.csv
  sha256: 844c0b79844a2f856dda91ba5c5806ce000702de77c2a3fda54fe64088327f63
  licence: PDDL

world-2021:
  file: world/2021-07/countries-aggregated.csv
  repository: datasets/covid-19
  commit: 98c63e7997cbc8bb26a1f078418e643ef22489aa
  path: data/countries-aggregated.csv
  sha256: cb27b48641326efaae42ff44027873d9d74d495a13edd869fc1ba956524f3bc3
  licence: PDDL

world-populations:
  file: world/reference.csv
  repository: datasets/covid-19
  commit: 98c63e7997cbc8bb26a1f078418e643ef22489aa
  path: data/reference.csv
  sha256: f9ee1d32b946bddac783814e6168678c3f27fd2c18792098bb8a514babcb33a0
  licence: PDDL
