"""The model families that `episur fit` knows: name -> module, imported only when it is run."""

FAMILIES = {
    "siru": "episur.inference.family.siru",
    "sir-beta": "episur.inference.family.sir_beta",
    "exponentials": "episur.inference.family.exponentials",
}
