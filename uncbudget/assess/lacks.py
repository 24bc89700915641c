"""What a check raises when it cannot be made."""


class Lacks(Exception):
    """Its argument names what is missing, as the key `lacks.NAME` of the messages does."""
