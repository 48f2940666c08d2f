"""Figure style, table writers and HTML."""
