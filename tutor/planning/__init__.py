"""Which free body and which equation next. Gives a `Route`, and knows no values and no words."""
