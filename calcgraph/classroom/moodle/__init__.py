"""An assignment as Moodle questions."""
