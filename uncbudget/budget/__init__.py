"""The frozen types of a budget, and the reader that builds them from YAML."""
