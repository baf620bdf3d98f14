"""The forces inside members, in words and rows."""
