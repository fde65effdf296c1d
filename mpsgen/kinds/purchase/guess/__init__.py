"""The rules that guess the layout of a purchase's tables. `rules` lists them in order."""
