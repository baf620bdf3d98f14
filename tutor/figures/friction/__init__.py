"""Blocks, wedges, rough surfaces and drums as what they are, and the motion that is impending."""
