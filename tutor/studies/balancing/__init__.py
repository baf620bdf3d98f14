"""One structure balanced many times over, as every study needs."""
