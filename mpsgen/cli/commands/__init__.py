"""One file for each command.

The library takes about 0.3 s to import, so a command imports it inside its functions. That way `--help` loads none of
it, and each command only what it uses.
"""
