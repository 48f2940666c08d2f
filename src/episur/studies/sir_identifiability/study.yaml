classes: {settings: IdentifiabilitySettings, fits: IdentifiabilityFits, results: IdentifiabilityResults}
analyses:
  simulation:
    settings: IdentifiabilitySettings
    fits: [outbreaks, identification]
tables:
  flattening: "Table 1"
  clocks: null
  estimates: null
figures:
  fig1: "Fig. 1"
  fig2: "Fig. 2"
  fig3: "Fig. 3"
  fig4: "Fig. 4"
  fig5: "Fig. 5"
  fig6: "Fig. 6"
  misfit: null
equations:
  - 'S'' = -\beta S I, \quad I'' = \beta S I - \gamma I, \quad R'' = \gamma I'
  - 'R_0 = \frac{N\beta}{\gamma}, \quad R_e = \frac{S(0)\beta}{\gamma}, \quad I_{\max} = N - \frac{\gamma}{\beta}(1 + \ln R_e)'
  - 'I + S - \frac{\gamma}{\beta}\ln S = \text{const.}'
  - 'I_{c\beta,\,c\gamma}(t) = I_{\beta,\,\gamma}(c\,t)'
