from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pipeline.follow_ups import load_follow_up
    from episur.pipeline.layout import FOLLOW_UP_FOLDER
    from episur.pipeline.raw import RawFiles
    from episur.studies.follow_ups import AppliedMethod
    from episur.studies.side_by_side import FollowUps

    params, members = snakemake.params, []
    for (name, entry, place), fit in zip(params.entries, snakemake.input.fits, strict=True):
        found = load_follow_up(entry, RawFiles(), Path(fit))
        members.append(AppliedMethod(name, entry.method, place, *found, params.language))
    FollowUps(members).write_comparison(FOLLOW_UP_FOLDER, params.size)
