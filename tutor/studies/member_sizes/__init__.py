"""`tutor size`: areas at an allowable stress, and the lightest shape."""
