"""Figures from plain numbers and labels. Nothing is laid out until a format asks for the picture.

A point is a complex number, x + iy. On paper it counts millimetres, and y runs upwards.
"""
