"""From publishers' files to tidy series."""
