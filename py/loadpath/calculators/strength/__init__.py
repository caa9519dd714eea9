"""Strength of materials: sections and their stresses, and columns."""
