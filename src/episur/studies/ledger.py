"""The claims in words, as the rows of claims.csv, and as the report's headline counts."""

from collections.abc import Iterable
from dataclasses import fields
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pandas as pd

from episur.core.outputs import read_json
from episur.core.text import Text, read_yaml
from episur.pages.cells import spell_cell
from episur.pages.report.chapters import WordedClaim
from episur.pages.wording import paper_item
from episur.studies.claims import RELATIVE_TOLERANCE, VERDICTS, Claim, count_results
from episur.studies.manifest import Study


def ledger_text(language: str) -> Text:
    return Text(Path(__file__).with_name("text.yaml"), language)


def load_claims(study: Study) -> dict[str, Claim]:
    return {claim["id"]: Claim(**claim) for claim in read_json(study.results / "claims.json")}


def figure_of(study: Study, claim: str) -> str:
    """The name of the figure that bears on a claim. With none listed, it is the study's first."""
    listed = _claim_figures().get(study.name, {})
    found = (name for name, ids in listed.items() if any(fnmatchcase(claim, each) for each in ids))
    return next(found, next(iter(study.figures)))


@cache
def _claim_figures() -> dict[str, dict[str, list[str]]]:
    return read_yaml(Path(__file__).with_name("claim_figures.yaml"))


def word_claim(study: Study, claim: Claim, language: str) -> WordedClaim:
    text, common = study.text(language), ledger_text(language)
    notes = [text(key, **claim.fields)] if (key := f"claims.{claim.topic}.note") in text else []
    if claim.literal is not None:
        notes.append(common("literal", value=spell_cell(claim.literal, language, 6)))
    if claim.widened:
        notes.append(common(f"widened.{claim.widened}", **RELATIVE_TOLERANCE))
    if claim.role != "result":
        notes.append(common(f"role.{claim.role}"))
    return WordedClaim(
        id=claim.id,
        study=study.name,
        where=paper_item(claim.where, language),
        quantity=text(f"claims.{claim.topic}.quantity", **claim.fields),
        printed=claim.printed,
        computed=claim.computed,
        tolerance=claim.tolerance,
        verdict=claim.verdict,
        note=" ".join(notes),
        result=claim.result,
        role=claim.role,
        figure=figure_of(study, claim.id),
    )


def ledger(studies: Iterable[Study]) -> pd.DataFrame:
    """The rows of claims.csv. They are in English whatever the report's language."""
    claims = [
        word_claim(study, claim, "en") for study in studies for claim in load_claims(study).values()
    ]
    return pd.DataFrame(claims, columns=[each.name for each in fields(WordedClaim)])


def tally(claims: Iterable[Claim], language: str) -> list[str]:
    """The headline counts in one sentence, then how they are counted and the tolerance rule."""
    printed = [claim for claim in claims if claim.printed]
    results, text = count_results(printed), ledger_text(language)
    counts = [results[verdict] for verdict in VERDICTS]
    others = sum(claim.role != "result" for claim in printed)
    return [
        text("tally.headline", total=sum(counts), agreeing=sum(counts[:2]), counts=counts),
        text("tally.counting", rows=len(printed), others=others),
        text("tally.tolerance", **RELATIVE_TOLERANCE),
    ]
