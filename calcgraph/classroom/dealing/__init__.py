"""Who is in the class, and which data each student gets."""
