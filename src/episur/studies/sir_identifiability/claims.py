"""Our value of each number that González and San Martín (2020) print."""

from dataclasses import replace

from episur.studies.claims import Computed
from episur.studies.sir_identifiability.records import IdentifiabilityResults, Outbreak


def compute(results: IdentifiabilityResults) -> dict[str, Computed]:
    outbreaks, claims = results.fits.outbreaks, {}
    for number, outbreak in enumerate(outbreaks.flattening, 1):
        claims[f"r0.{number}"] = _stated(outbreak, "basic_reproduction")
        claims[f"re.{number}"] = _stated(outbreak, "effective_reproduction")
        claims[f"imax.{number}"] = _stated(outbreak, "peak")
    for number, outbreak in enumerate(outbreaks.decline, 1):
        claims[f"decline.re.{number}"] = _stated(outbreak, "effective_reproduction")
    first = outbreaks.clocks[0]
    claims["shared.ratio"] = _stated(first, "ratio")
    claims["shared.r0"] = replace(_stated(first, "basic_reproduction"), result="r0.1")
    claims["shared.re"] = replace(_stated(first, "effective_reproduction"), result="re.1")
    claims["shared.peak"] = _on_grid(first, "peak")
    for number, outbreak in enumerate(outbreaks.clocks, 1):
        claims[f"peak_day.{number}"] = replace(_on_grid(outbreak, "peak_day"), result="peak_day")
        if number > 1:
            span = _stated(outbreak, "duration", outbreak.curve["day"][-1])
            claims[f"duration.{number}"] = replace(span, role="input")
    for observed, count in results.fits.identification.determined.items():
        claims[f"determined.{observed}"] = Computed(count, topic=observed)
    return {f"identifiability.{name}": claim for name, claim in claims.items()}


def _stated(outbreak: Outbreak, quantity: str, value: float | None = None) -> Computed:
    rates = {"beta": outbreak.transmission, "gamma": outbreak.recovery}
    return Computed(value or getattr(outbreak, quantity), None, quantity, rates, "formula")


def _on_grid(outbreak: Outbreak, quantity: str) -> Computed:
    exact, grid = _stated(outbreak, quantity), getattr(outbreak, f"grid_{quantity}")
    fields = {**exact.fields, "exact": exact.value, "grid": grid}
    return replace(exact, reading=grid, topic=f"grid_{quantity}", fields=fields)
