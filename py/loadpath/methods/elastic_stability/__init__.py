"""Buckling and second-order analysis, by stability functions."""
