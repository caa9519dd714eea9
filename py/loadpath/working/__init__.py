"""The working as typed objects: values, expressions, steps, tables and figures."""
