"""Finding templates, the user's before the bundled ones, and running them within limits."""
