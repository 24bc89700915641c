"""The number by which a source of uncertainty is known in every budget that uses it."""

from collections.abc import Iterable
from hashlib import blake2b


def identity_of(texts: Iterable[str]) -> int:
    """Return a number below zero, so that no row's own address can start with it."""
    content = "\0".join(texts).encode("utf-8", "surrogatepass")
    return -1 - int.from_bytes(blake2b(content, digest_size=12).digest(), "big")
