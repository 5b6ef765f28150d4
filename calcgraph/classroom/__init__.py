"""A whole class at once: task sheets, solutions, the key, marking and Moodle."""
