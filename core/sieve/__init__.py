"""The paper's algorithm. Start with prepare.py (Section 4), and then read decide.py (Section 3)."""
