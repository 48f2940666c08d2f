"""What tells one series from another."""

from typing import NamedTuple

# The group that is the sum of the others.
ALL = "all"
# The place of data that name none.
UNNAMED = "unnamed"
# Each grouping's column and the series' group in it, such as (("age_group", "0-4"),).
Groups = tuple[tuple[str, str], ...]


class Key(NamedTuple):
    """A place, its groups and a quantity."""

    place: str
    groups: Groups
    quantity: str

    @property
    def label(self) -> str:
        """The place and its groups, as messages name them: `Salta` or `Salta, 0-4`."""
        return ", ".join([self.place, *(group for _, group in self.groups if group != ALL)])

    @property
    def is_all(self) -> bool:
        """Whether it is of all of its place's groups together."""
        return all(group == ALL for _, group in self.groups)
