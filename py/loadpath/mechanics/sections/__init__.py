"""Cross-sections: their parts, properties, and the flow of shear in thin walls."""
