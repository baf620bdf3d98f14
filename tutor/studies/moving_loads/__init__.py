"""`tutor influence`: a unit load or a vehicle that crosses a deck."""
