"""Puts a tariff into a model of another library. Each library has one file, which is imported only when it is met."""
