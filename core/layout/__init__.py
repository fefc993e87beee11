"""Coordinates for a graph that needs them, and the geometry of curves."""
