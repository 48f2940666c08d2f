"""The analyses, a package for each. `episur.analyses.registry` lists them."""
