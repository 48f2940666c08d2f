"""The model families, fitted to a series: an analysis for each family of their registry."""

from episur.analyses.analysis import Analysis
from episur.families.registry import REGISTRY

FITS = {
    name: Analysis(
        name,
        "fit a model family to one place, with 90-percent intervals",
        function="episur.analyses.fits.analysis:analyse",
        result="episur.analyses.fits.result:ModelFit",
        settings=family.options,
        loads=(family.module,),
        section="fit",
        folder="fits",
        by_default=family.by_default,
        in_bulletin=False,
    )
    for name, family in REGISTRY.items()
}
ANALYSES = tuple(FITS.values())
