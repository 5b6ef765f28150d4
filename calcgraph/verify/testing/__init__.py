"""`calcgraph test`: examples, invariants and what every spec must satisfy."""
