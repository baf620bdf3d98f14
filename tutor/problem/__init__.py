"""What a problem says, as exact values."""
