models:
  sir-beta: SIR with β(t)

notes:
  sir_duration: >-
    R assumes that a case is infectious for {days:g} days, and that every infection is counted.
  sir_disease: SIR's infectious period is that mean, {days:g} days, and every infection is counted.
