"""The routing of a network's demands: their flows and rules, and the columns and rows that carry them."""
