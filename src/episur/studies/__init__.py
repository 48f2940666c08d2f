"""One package per paper, and what they share."""
