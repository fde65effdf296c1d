"""Valid inequalities for networks: their recipes, their exact derivation, and the cutting-plane loop."""
