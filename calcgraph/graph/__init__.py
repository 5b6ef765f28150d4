"""From a spec to a plan: checked, ordered and compiled once per assignment."""
