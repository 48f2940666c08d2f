models:
  siru: SIRU

parameters:
  reported_fraction: Reported fraction f

derived:
  unreported: Unreported, if the assumed f holds

notes:
  reported_fraction: >-
    The {quantity} alone do not determine the reported fraction f, which is assumed to be
    {fraction:.2g}. Unreported {quantity} follow from that assumption, and their interval leaves out
    any error in it.
  siru_durations: >-
    R assumes {first:g} infectious days before symptoms, and {second:g} more if unreported.
  siru_disease: SIRU's two stages last {days:.3g} days each, which gives that mean.
