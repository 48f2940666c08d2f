classes: {settings: UruguaySettings, fits: UruguayFits, results: UruguayResults}
context: {positive-tests: [cases]}
analyses:
  sums:
    settings: SumSettings
    fits:
      [k1, k2, k3, k4, k2-constant, k3-early, k3-ordinary, sensitivity, holdout, ordinary-holdout,
       delay, backtest, linearised]
  regimes:
    settings: FittedDates
    fits: [regimes, new-cases, detection]
  extension:
    settings: SeirSettings
    fits: [seir]
extension: [seir]
tables:
  terms: null
  parameters: "Figs. 1–4"
  ordinary: null
  delay: null
  sensitivity: null
  backtest: null
  new-cases: null
  seir: null
figures:
  fig1: "Fig. 1"
  fig2: "Fig. 2"
  fig3: "Fig. 3"
  fig4: "Fig. 4"
  prediction: null
  linearised: null
  regimes: null
  seir: null
equations:
  - 'e'' = s\beta(i_d + \mu i_u) - \frac{e}{Z}, \quad i_d'' = \frac{\alpha e}{Z} - \frac{i_d}{D}, \quad i_u'' = \frac{(1-\alpha)e}{Z} - \frac{i_u}{D}'
  - 's \approx 1 \quad \Rightarrow \quad i_d(t) = \sum_{k=1}^{K} a_k \exp(\lambda_k t)'
  - '\lambda_2 \to \lambda_1: \quad a_1 \exp(\lambda_1 t) + a_2 \exp(\lambda_2 t) \to (a + bt)\exp(\lambda_1 t)'
