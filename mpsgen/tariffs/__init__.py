"""Exact cost curves: evaluation, breakpoints, envelopes and derived bounds. Knows no model and no file."""
