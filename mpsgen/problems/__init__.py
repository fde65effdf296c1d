"""From an instance to a model. One file a kind of problem; `build` is the way in."""
