"""A practice session: a line in, a document out."""
