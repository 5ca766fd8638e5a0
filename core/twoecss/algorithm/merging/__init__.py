"""Many triangles: merging until the cover is core-triangle (Lemmas 8 and 19-23)."""
