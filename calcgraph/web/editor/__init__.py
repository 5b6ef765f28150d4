"""The editor: a spec's text beside its solution."""
