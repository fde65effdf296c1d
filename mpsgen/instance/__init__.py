"""The typed descriptions of problems, and their readers."""
