classes: {settings: ChileSettings, fits: ChileFits, results: ChileResults}
quantities: [cases, deaths]
context: {quarantine: [whole_comuna, urban_area, sector, population]}
analyses:
  refit:
    settings: RefitSettings
    fits: [early-growth, "f{fractions}", readings, lethality, plateau, theorem]
  evidence:
    settings: EvidenceSettings
    fits: [found-changes, given-breaks, rate-intervals, fraction-profile, varying-fraction]
  theory:
    settings: TheorySettings
    fits: [double-peak, peak-search]
  extension:
    settings: ModelSettings
    fits: [daily-fraction, separate-transmission, peak-order]
extension: [extension, separate-transmission, peak-order]
tables:
  parameters: "Table 1"
  intervals: "Table 2"
  rates: "Table 3"
  fit-quality: null
  readings: null
  rate-intervals: null
  change-points: null
  last-day: null
  lethality: "§3.2"
  fraction-estimates: null
  fraction-by-period: null
  ceiling: "§1.2"
  theorem: "§2.2"
  peak-search: null
  separate-transmission: null
  peak-order: null
figures:
  fig1: "Fig. 1"
  fig2: "Fig. 2"
  fig3: "Fig. 3"
  fig4: "Fig. 4"
  refits: null
  changes: null
  fraction: null
  theorem: null
  many-peaks: null
  extension: null
equations:
  - 'S'' = -\tau(t) S (I + U)'
  - 'I'' = \tau(t) S (I + U) - \nu I'
  - 'R'' = \nu_1 I - \eta R, \quad \nu_1 = f \nu'
  - 'U'' = \nu_2 I - \eta U, \quad \nu_2 = (1 - f) \nu'
  - 'CR'' = \nu_1 I, \quad CU'' = \nu_2 I'
  - 'CR(t) \approx \chi_1 e^{\chi_2 t} - 1'
  - '\tau(t) = \tau(N_i) e^{-\mu_i (t - N_i)}, \quad N_i < t \leq N_{i+1}'
  - 'f = L / L_R'
  - 'C_n - c_n \geq \hat{R}^n \left( C_0 - c_0 - \frac{v}{\hat{R} - 1} \right)'
