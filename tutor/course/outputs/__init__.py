"""What a set writes: sheets, solutions and the key, into one folder."""
