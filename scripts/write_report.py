from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import write_text
    from episur.pages.report.captions import write_captions
    from episur.pages.report.front import render_report
    from episur.pipeline.assembly import assemble

    config = snakemake.params.config
    content, language = assemble(config, snakemake.params.analyses), config.language
    write_text(render_report(language, **content), snakemake.output.report)
    lines = [f"{each.name}: {caveat}" for each in content["chapters"] for caveat in each.caveats]
    write_text(
        "\n".join([content["tally"], *lines]) if config.studies else "", snakemake.output.summary
    )
    write_captions(content["chapters"], language, Path(snakemake.output.captions))
