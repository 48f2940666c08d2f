classes: {settings: DiscreteSirSettings, fits: DiscreteSirFits, results: DiscreteSirResults}
analyses:
  simulation:
    settings: DiscreteSirSettings
    fits: [examples, formulas, temporary, step-condition]
tables:
  first-steps: "§8"
  examples: null
  formulas: null
  hospital: null
  step-condition: null
figures:
  fig1: "§8 (1)"
  fig2: "§8 (2)"
  fig3: "§8 (3)"
  fig4: "§9"
  temporary: null
equations:
  - 'S(n+1) - S(n) = -\beta I(n) S(n)'
  - 'I(n+1) - I(n) = (\beta S(n) - \gamma) I(n)'
  - 'R(n+1) - R(n) = \gamma I(n)'
  - 'R_0 = \beta S_0 / \gamma, \quad \beta N < 1, \quad \alpha I_{max} < C'
  - 'I_{max} = N - \frac{S_0}{R_0} (\ln R_0 + 1)'
  - 'S_0 e^{-\beta I_{total} / \gamma} + I_{total} = N'
