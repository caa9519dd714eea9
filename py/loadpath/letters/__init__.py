"""Problems in letters: numbers that carry an exact formula through the usual methods."""
