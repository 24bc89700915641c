"""The propagation of distributions (JCGM 101). Only `outcome` can be imported without numpy."""
