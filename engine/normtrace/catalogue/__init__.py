"""What the rules hold, for people and tools that browse them: calculations, inputs, nodes and tables."""
