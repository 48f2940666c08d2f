cores: all
rerun-incomplete: true
# Each job's stamp stands for its parameters and its code, so Snakemake need not compare them.
rerun-triggers: [mtime, input]
# A table that is written again with the same content refits nothing, however large it is.
max-checksum-file-size: 100GB
# The default scheduler starts a solver for each choice, and these jobs do not need one.
scheduler: greedy
# Progress, warnings and errors only. The full account is in .snakemake/log/.
logger: episur
