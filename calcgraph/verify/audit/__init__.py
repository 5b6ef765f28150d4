"""`calcgraph audit`: a manual's printed figures, errata and assumptions."""
