"""The sparse model in arrays, its builder, and the binary expansion."""
