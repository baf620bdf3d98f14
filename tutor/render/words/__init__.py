"""The sentences of a page: one function for each kind of fact."""
