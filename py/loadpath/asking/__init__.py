"""The question that was asked: its answer, the steps that it needs, and what may be asked."""
