"""What a datasheet says."""
