"""The formula language: its tree and its grammar."""
