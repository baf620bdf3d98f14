"""Other ways to write a problem, put into the main one."""
