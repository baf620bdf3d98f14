"""Class lists, as course systems and spreadsheets export them."""
