classes: {settings: ArgentinaSettings, fits: ArgentinaFits, results: ArgentinaResults}
quantities: [cases, deaths, recovered]
analyses:
  proposals:
    settings: ProposalSettings
    fits: [active, proposal1, proposal2, proposal3, week-ahead]
  extension:
    settings: ExtensionSettings
    fits: [removal-rate]
extension: [removal-rate, removal-scores]
tables:
  phases: "Table 1"
  checkpoints: "Table 2"
  last-days: "Table 3"
  meda: "Table 4"
  readings: null
  estimates: null
  phase-days: null
  windows: null
  projections: null
  week-ahead: null
  removal-scores: null
figures:
  fig1: "Fig. 1"
  fig2: "Fig. 2"
  fig3: "Fig. 3"
  fig4: "Fig. 4"
  fig5: "Fig. 5"
  fig6: "Fig. 6"
  fig7: "Fig. 7"
  fig8: "Fig. 8"
  reproduction: null
  week-ahead: null
  removal-rate: null
equations:
  - 'S'' = -\beta(t) S I, \quad I'' = \beta(t) S I - \gamma I, \quad R'' = \gamma I'
  - 'N \beta_1(t) = \ln I(t) - \ln I(t-1) + \gamma'
  - '\beta_2(t) = \frac{\gamma + I_a''(t) / I_a(t)}{N - I_a(t) - R_a(t)}'
  - 'N \beta_3(t) = b_k + \gamma, \quad \ln I(t) \approx \ln a_k + b_k t'
  - '\mathrm{MEDA} = \frac{1}{141} \sum_{t=0}^{140} | I(t) - \hat{I}(t) |'
