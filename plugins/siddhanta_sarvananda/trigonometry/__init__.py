"""The book's tables and formulas for sines and tangents, and its spherical triangles."""
