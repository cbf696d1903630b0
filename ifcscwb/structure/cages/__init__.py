"""Finds each member's reinforcement among the model's bars, from geometry alone."""

from ifcscwb.structure.cages.reinforcing import SortedBars, reinforce, sort_bars

__all__ = ["SortedBars", "reinforce", "sort_bars"]
