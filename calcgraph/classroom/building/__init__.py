"""Writing a class set: task sheets, solutions and the key."""
