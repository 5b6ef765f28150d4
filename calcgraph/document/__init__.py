"""The format-neutral document: what a report builds and every output format reads."""
