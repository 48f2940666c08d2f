"""Files that a hubverse hub accepts."""
