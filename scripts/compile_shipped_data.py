from pathlib import Path

from episur.pipeline.jobs import recorded

with recorded(snakemake):
    from episur.core.outputs import write_csv
    from episur.ingest.sources.shipped import compile_shipped
    from episur.pipeline.layout import DOWNLOAD_FOLDER
    from episur.studies.chile_siru.quarantine_table import compile_table
    from episur.studies.later_series import compile_later

    folder = Path(snakemake.output.folder)
    compile_shipped(DOWNLOAD_FOLDER, folder)
    quarantine = compile_table(snakemake.input.quarantines, snakemake.input.comunas)
    write_csv(quarantine, folder / "chile" / "context" / "quarantine.csv")
    later = compile_later(snakemake.input.world, folder / "chile" / "chile.csv")
    write_csv(later, folder / "later_series.csv")
