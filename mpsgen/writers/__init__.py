"""From a model to a file: names, number text, and the templates that lay them out."""
