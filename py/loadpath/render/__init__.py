"""Typed working to JSON and to text: the only place that turns its numbers into characters."""
