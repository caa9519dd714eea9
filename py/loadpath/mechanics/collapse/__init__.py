"""Plastic collapse: mechanisms, the safe moments, and the order of the hinges."""
