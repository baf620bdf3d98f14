"""Which slip explains a wrong equation, and how to say so."""
