"""Every figure of the study, by name."""

from episur.studies.chile_siru.data_figures import fig3, fig4, refits
from episur.studies.chile_siru.evidence_figures import changes, fraction
from episur.studies.chile_siru.theory_figures import fig1, fig2, many_peaks, theorem

__all__ = ["changes", "fig1", "fig2", "fig3", "fig4", "fraction", "many_peaks", "refits", "theorem"]
