cores: all
rerun-incomplete: true
# Not `code`, which goes by scripts' time stamps: each rule has a digest of its code as a parameter.
rerun-triggers: [mtime, params, input]
# The default scheduler starts a solver for each choice, and these jobs do not need one.
scheduler: greedy
