"""Which variant each student gets, and whether it is fit to hand out."""
