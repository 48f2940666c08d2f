"""The seed of random draws."""

import hashlib

from episur.core.names import without_accents

# Commands, Python calls and the workflow all use it unless given another, so that they agree.
DEFAULT_SEED = 2020


def seed_for(seed: int, *names: str) -> int:
    """A seed of its own for what has these names, however their case and accents are written."""
    text = "\n".join([str(seed), *map(without_accents, names)])
    return int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest()[:4])
