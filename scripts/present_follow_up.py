from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.pipeline.follow_ups import load_follow_up
    from episur.studies.follow_ups import AppliedMethod

    params, fit = snakemake.params, Path(snakemake.input.fit)
    about = snakemake.wildcards.follow_up, params.entry.method, params.place
    found = load_follow_up(params.entry, params.side_tables, fit)
    AppliedMethod(*about, *found, params.language).write(fit.parent, params.size)
