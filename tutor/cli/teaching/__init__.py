"""An instructor's commands: new problems, a set for a class, and marking."""
