"""Geometry and mechanics of a reinforced section, in N and mm. No input, output or limit of any standard.

Compression is positive. A positive Mx compresses the +y side and a positive My the +x side, about the centroid.
"""
