cores: all
rerun-incomplete: true
# Not `code`, which goes by scripts' time stamps: each rule has a digest of its code as a parameter.
rerun-triggers: [mtime, params, input]
# A table that is written again with the same content refits nothing, however large it is.
max-checksum-file-size: 100GB
# The default scheduler starts a solver for each choice, and these jobs do not need one.
scheduler: greedy
# Progress, warnings and errors only. The full account is in .snakemake/log/.
logger: episur
