"""The order of the bulletin's series, and their anchors."""

from collections.abc import Sequence
from dataclasses import dataclass

from episur.core.slugs import slugs
from episur.data.dataset import Dataset
from episur.data.keys import Key
from episur.pages.bulletin.briefing import Analysed, Briefing
from episur.pages.bulletin.concern import LEAST_CONCERN, Concern, concerns_of


@dataclass(frozen=True)
class Entry:
    """A series' position on the page. `depth` counts the rows above it that it is part of."""

    briefing: Briefing
    anchor: str
    depth: int
    concern: Concern


def in_order(parts: Sequence[Analysed]) -> list[Entry]:
    """Each place by concern among its siblings, followed by its groups and then by its parts."""
    ranked, own = [], concerns_of([each for part in parts for each in part.briefings])
    for part in parts:
        dataset, anchors = part.dataset, _anchors(part)
        concerns = {each.key.place: own[each] for each in part.briefings if each.key.is_all}
        for each in part.briefings:
            lineage = _lineage(each.key.place, dataset)
            # A parent that is not shown still keeps its parts together, after the others.
            path = [(concerns.get(name, LEAST_CONCERN), name, part.anchor) for name in lineage]
            # Every place is part of the whole, so that is not worth an indent.
            above = [name for name in lineage[:-1] if name in concerns and name != dataset.whole]
            is_group = not each.key.is_all
            entry = Entry(each, anchors[each.key], len(above) + is_group, own[each])
            ranked.append(((path, is_group, entry.concern, each.key), entry))
    return [entry for _, entry in sorted(ranked, key=lambda pair: pair[0])]


def _lineage(name: str, dataset: Dataset) -> list[str]:
    """From the widest place that holds this one down to itself."""
    parent = dataset.places[name].parent
    return [*_lineage(parent, dataset), name] if parent else [name]


def _anchors(part: Analysed) -> dict[Key, str]:
    keys = [each.key for each in part.briefings]
    places = slugs(part.dataset.places)
    groups = slugs({group for key in keys for _, group in key.groups})
    if part.anchor:
        is_one_place = len(places) == 1 and not part.title
        places = {
            n: part.anchor if is_one_place else f"{part.anchor}/{s}" for n, s in places.items()
        }
    # No slug holds a dot.
    return {
        key: ".".join(
            [f"place-{places[key.place]}", *(groups[g] for _, g in key.groups if not key.is_all)]
        )
        for key in keys
    }
