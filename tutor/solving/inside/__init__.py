"""The forces inside members: cuts as steps, their functions, and what follows from those."""
