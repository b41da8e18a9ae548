"""From files to a tree of keys and values that know their places."""
