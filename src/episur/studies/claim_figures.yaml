# The figure that bears on each claim, by study. A claim goes to the first that has a pattern for it.
chile-siru:
  fig2: ["*.double_peak.*"]
  theorem: ["*.theorem.*"]
  many-peaks: ["*.most_peaks.*"]
  fraction: ["*.f_from_lethality*", "*.cases_per_reported"]
  refits: ["*.mu*", "*.printed_mu.*", "*.chi*", "*.t0"]
  fig4: ["*"]
argentina-beta:
  week-ahead: ["*.week_ahead_error"]
  fig5: ["*.p2.meda", "*.p2.day*"]
  fig3: ["*.p2.*"]
  fig8: ["*.p3.*", "*.worst_proposal"]
  fig2: ["*"]
uruguay-exponentials:
  prediction: ["*holdout_error"]
  linearised: ["*.linearised.*"]
  fig1: ["*.duplicates.*"]
  fig3: ["*"]
sir-identifiability:
  fig4: ["*.decline.*"]
  fig5: ["*.shared.*", "*.peak_day.*"]
  fig6: ["*.duration.*"]
  misfit: ["*.determined.*"]
  fig3: ["*"]
discrete-sir:
  fig2: ["*.2"]
  fig3: ["*.3"]
  fig4: ["*.peak_share", "*.final_size"]
  fig1: ["*"]
