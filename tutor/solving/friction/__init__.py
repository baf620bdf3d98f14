"""Whether friction holds, and the limits within which it does, each worked as a state of its own."""
