"""`init`: writes a first budget, or a copy of an example."""

from pathlib import Path

from uncbudget.document.blocks import Block, paragraph
from uncbudget.fileformat.examples import example_files, starter
from uncbudget.files.confinement import refuse_outside
from uncbudget.files.saving import create
from uncbudget.messages import phrase
from uncbudget.problems import Fault, Place, Source, to_budget_error


def create_budget(file: str, example: str | None, language: str) -> list[Block]:
    """Write the starter budget or an example, and return what to tell the user."""
    target = Path(file if Path(file).suffix.lower() in (".yaml", ".yml") else f"{file}.yaml")
    try:
        if Path(file).is_dir():
            raise Fault("file.folder", Place(Source(file)))
        main, others = example_files(example, language) if example else (starter(language), {})
        written = _write(
            target, main, {target.parent / name: data for name, data in others.items()}
        )
    except Fault as fault:
        raise to_budget_error(fault, str(target), language) from None
    lines = [phrase(language, "wrote", file=path) for path in written]
    typed = f'"{target}"' if " " in str(target) else target
    then = ("certificate" if b"\ncertificate:" in main else "eval") + f" {typed}"
    return [paragraph(*lines, phrase(language, "init.next", command=then))]


def _write(target: Path, main: bytes, others: dict[Path, bytes]) -> list[Path]:
    """Write no file if one exists, except an identical one that an earlier example brought."""
    for path in (target, *others):
        refuse_outside(str(path))
    try:
        files = {target: main} | {
            path: data
            for path, data in others.items()
            if not (path.is_file() and path.read_bytes() == data)
        }
        for path in files:
            if path.exists() or path.is_symlink():
                raise Fault("init.exists", Place(Source(str(path))))
        for path, data in files.items():
            create(str(path), data)
    except OSError as error:
        raise Fault("file.unwritable", reason=error.strerror) from None
    return list(files)
