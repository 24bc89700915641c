"""The propagation of distributions (JCGM 101). `outcome` and `assumptions` need no numpy."""
