"""Reading specs: from YAML to typed definitions that know their places."""
