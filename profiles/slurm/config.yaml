# snakemake --workflow-profile profiles/slurm
#
# Threads, memory, run time and job groups are on the rules. Add your cluster's own here:
# default-resources: {slurm_account: ACCOUNT, slurm_partition: PARTITION}
executor: slurm
jobs: 50
# A group's jobs that could run side by side take turns within this many cores.
cores: 2
latency-wait: 60
slurm-init-seconds-before-status-checks: 5

# As in profiles/default.
rerun-incomplete: true
rerun-triggers: [mtime, input]
max-checksum-file-size: 100GB
scheduler: greedy
logger: episur
