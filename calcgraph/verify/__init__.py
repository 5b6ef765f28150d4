"""Proving a spec: static checks, examples, invariants, the audit and explanations."""
