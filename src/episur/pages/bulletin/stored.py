"""The briefings of a working folder's places, from what its build has stored."""

from episur.config.records import load_record
from episur.core.outputs import read_json
from episur.latest.layout import DATA, LATEST
from episur.latest.running import Member
from episur.latest.stored_counts import StoredCounts
from episur.pages.bulletin.briefing import Briefing
from episur.pages.report.place import load_findings


def place_briefing(slug: str, key: str, name: str, target: str | None) -> Briefing:
    """`key` is the place's name in its tables, and `name` the one to show."""
    return Briefing(
        name,
        LATEST / slug,
        StoredCounts(slug, target).versions(key),
        load_findings(DATA / f"{slug}.findings.csv"),
        read_json(DATA / f"{slug}.newest.json")["previous_through"],
    )


def collection_briefings(slug: str, target: str | None) -> list[Briefing]:
    counts, findings = StoredCounts(slug, target), load_findings(DATA / f"{slug}.findings.csv")
    return [
        Briefing(
            name,
            LATEST / slug / member.slug,
            counts.versions(name),
            findings[findings["place"].isin(["", name])],
            is_whole=member.is_whole,
        )
        for name, member in load_record(dict[str, Member], DATA / f"{slug}.places.json").items()
    ]
