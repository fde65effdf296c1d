"""Thin Typer commands over the public API."""
