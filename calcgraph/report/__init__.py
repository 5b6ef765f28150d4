"""From a solved plan to a format-neutral document."""
