"""Simplified Chinese, in the terms of the guide and of JJF 1059.1."""
