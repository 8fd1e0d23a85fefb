"""From evaluated frames to a derivation: the steps, checks and warnings that an auditor follows."""
