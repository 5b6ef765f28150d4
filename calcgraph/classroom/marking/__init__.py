"""From students' answers to marks and feedback."""
