"""From a solution to an audited plan; verification, comparison and reports."""
