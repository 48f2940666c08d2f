"""Nowcasts: what the latest counts will be once their late reports have come."""
