"""Users' files: decoding them, saving them whole, and cells that are safe in a spreadsheet."""
