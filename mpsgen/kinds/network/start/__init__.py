"""Finds a starting plan for a network: simulated annealing by rip-up and reroute, and then small sub-MIPs."""
