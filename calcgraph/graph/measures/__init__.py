"""What a value measures beyond its dimension: an angle, a turn, a share, a point on a scale."""
