"""The numbers in docs/performance.md. Usage: python tests/benchmarks/run.py [SECTION...]"""

import random
import sys
import tempfile
import zipfile
from pathlib import Path

from timing import AXLE, UNCBUDGET, Process, compare, processor_seconds, python, seconds

COMPOSE = """
import pathlib, sys, yaml
for path in pathlib.Path(sys.argv[1]).iterdir():
    yaml.compose(path.read_bytes(), yaml.CSafeLoader)
"""
EMPTY_COMMAND = """
import rich.console, rich.table, typer, yaml
app = typer.Typer()
app.command()(lambda: None)
app()
"""


def start(folder):
    ours, floor = Process(UNCBUDGET, "eval", AXLE), python(EMPTY_COMMAND)
    compare("eval axle / an empty typer command", ours, floor, 21)
    compare("the same in processor time", ours, floor, 21, processor_seconds)


def page(folder):
    """An edit is two requests: one changes the text to a new number, and one evaluates it."""
    sys.path.insert(0, str(Path(__file__).parents[1]))
    from serving import serving

    rng, axle = random.Random(1), {"name": "axle.yaml", "text": AXLE.read_text("utf-8")}

    def edit():
        change = {"path": ["components", 2, "expanded"], "value": f"{rng.uniform(1, 2):.4f} µm"}
        _, edited = server.call("edit", **axle, action="set", **change)
        _, answer = server.call("evaluate", name="axle.yaml", text=edited["text"])
        if answer["status"] != "pass":
            raise SystemExit(answer)

    with serving(folder) as server:
        compare("an edit of the axle / eval axle", edit, Process(UNCBUDGET, "eval", AXLE), 21)


def _plant(folder, count):
    """Budgets that share no number, so that no cache can answer for another. Half of them fail."""
    folder.mkdir()
    rng = random.Random(1)
    lines = AXLE.read_text(encoding="utf-8").partition("overview:")[0]
    for number in range(count):
        size = 100 + number / 100
        readings = ", ".join(f"{size + rng.gauss(0.05, 0.001):.4f}" for _ in range(10))
        text = lines[: lines.index("[") + 1] + readings + lines[lines.index("]") :]
        for old, new in {
            "Φ130": f"Φ{size:.2f}",
            "±5 µm": f"±{rng.uniform(7, 10) if number % 2 else rng.uniform(3, 5):.5f} µm",
            "1.8 µm": f"{rng.uniform(1, 2):.5f} µm",
            "1e-6": f"{rng.uniform(1, 2):.5f}e-6",
            "11.5e-6": f"{rng.uniform(10, 12):.5f}e-6",
            "0.2 K": f"{rng.uniform(0.1, 0.2):.6f} K",
            "± 5 °C": f"± {rng.uniform(1, 5):.4f} °C",
        }.items():
            text = text.replace(old, new)
        (folder / f"{number}.yaml").write_text(text, encoding="utf-8")
    return Process(UNCBUDGET, "eval", folder, "--format", "json", code=1)


def register(folder):
    large, small = _plant(folder / "large", 10_000), _plant(folder / "small", 1_000)
    compare("10,000 budgets / yaml.compose", large, python(COMPOSE, folder / "large"), 7)
    compare("10,000 budgets / 1,000", large, small, 3)
    print(f"10,000 budgets: {large.megabytes:.0f} MB in the largest process")


def chains(folder):
    """Each of five levels has four components, and each budget has four of its own."""

    def components(rng, count):
        sizes = (rng.uniform(0.1, 0.5) for _ in range(count))
        return "".join(f"  - {{name: c{i}, half_width: {x:.5f} µm}}\n" for i, x in enumerate(sizes))

    rng, link, every = random.Random(1), "", ""
    for name in ("masters", "linked", "flat"):
        (folder / name).mkdir()
    for level in range(5):
        every += (own := components(rng, 4))
        (folder / "masters" / f"{level}.yaml").write_text(f"components:\n{own}{link}", "utf-8")
        link = f"  - {{name: Master, budget: ../masters/{level}.yaml}}\n"
    for number in range(1000):
        head = f"tolerance: {100 + number / 100:.2f} ± 0.02 mm\ncomponents:\n{components(rng, 4)}"
        for name, rest in (("linked", link), ("flat", every)):
            (folder / name / f"{number}.yaml").write_text(head + rest, "utf-8")
    for options in ((), ("--format", "json"), ("--jobs", "1")):
        linked, flat = (
            Process(UNCBUDGET, "eval", folder / x, *options) for x in ("linked", "flat")
        )
        compare(f"1,000 budgets on one chain / flat {' '.join(options)}", linked, flat, 5)


def growth(folder):
    import uncbudget

    def work(name, text):
        (folder / name).write_text(text)
        return lambda: uncbudget.evaluate(uncbudget.load(folder / name))

    def components(n):
        lines = "".join(f"  - {{name: c{i}, half_width: {1 + i / n} um}}\n" for i in range(n))
        return work(f"c{n}.yaml", f"components:\n{lines}")

    def readings(n, in_file):
        rng = random.Random(n)
        numbers = [f"{rng.gauss(130, 0.001):.4f}" for _ in range(n)]
        (folder / f"{n}.csv").write_text("\n".join(["D", *numbers]))
        given = f"{{file: {n}.csv}}" if in_file else f"[{', '.join(numbers)}]"
        return work(f"r{n}.yaml", f"components: [{{name: r, unit: mm, readings: {given}}}]")

    compare("1,000 components / 100", components(1000), components(100), 9)
    for title, in_file in (("listed", False), ("in CSV", True)):
        large, small = readings(100_000, in_file), readings(10_000, in_file)
        compare(f"100,000 readings {title} / 10,000", large, small, 5)


def points(folder):
    import uncbudget

    def work(n, in_file):
        rng = random.Random(n)
        sizes = [25 + i for i in range(n)]
        series = {x: [f"{rng.gauss(x, 0.001):.4f}" for _ in range(10)] for x in sizes}
        rows = (f"{size},{x}\n" for size, readings in series.items() for x in readings)
        (folder / f"{n}.csv").write_text("L,D\n" + "".join(rows))
        listed = ", ".join(f"[{', '.join(readings)}]" for readings in series.values())
        readings = f"{{file: {n}.csv, by: L}}" if in_file else f"[{listed}]"
        (path := folder / f"{n}-{in_file}.yaml").write_text(
            f"points: {{L: {sizes[:-1]}}}".replace("]", f", {sizes[-1]} mm]")
            + f"""
tolerance: {[f"{size} +-0.02 mm" for size in sizes]}
requirements: {{tur: 3}}
components:
  - {{name: Repeatability, unit: mm, readings: {readings}}}
  - {{name: Gauge block, expanded: (0.2 + L/500) um, k: 2.58}}
  - {{name: Temperature, temperature_difference: 0.3 K, alpha: 11.5e-6 /K}}
"""
        )
        return lambda: str(uncbudget.evaluate(path))

    for title, in_file in (("listed", False), ("in CSV", True)):
        compare(f"100 points with readings {title} / 10", work(100, in_file), work(10, in_file), 9)
    compare("1,000 points with readings in CSV / 100", work(1000, True), work(100, True), 3)


def studies(folder):
    import uncbudget

    def work(n, kind, is_form=False):
        rng, parts = random.Random(n), range(1, n // 10 + 1)

        def reading(part):
            return f"{rng.gauss(130 + part % 50 / 1000, 0.001):.4f}"

        cells = [(name, trial) for name in "ABCDE" for trial in (1, 2)]
        if kind == "linearity":
            rows = [("Reference", "Value")]
            rows += [(130 + x % 50 / 1000, reading(x)) for x in parts for _ in cells]
        elif is_form:
            rows = [("Operator", "Trial", *parts), *((*x, *map(reading, parts)) for x in cells)]
        else:
            rows = [("Part", "Operator", "Trial", "Value")]
            rows += [(x, *cell, reading(x)) for x in parts for cell in cells]
        path = folder / f"{n}-{kind}-{is_form}.csv"
        path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
        keys = {"file": path, **({"column": "Value", "reference": 130} if kind == "type_1" else {})}
        budget = {"tolerance": "±0.1 mm", "components": [{"name": "x", "unit": "mm", kind: keys}]}
        return lambda: str(uncbudget.evaluate(budget))

    for title, *how in (
        ("Gauge R&R", "gauge_rr"),
        ("Gauge R&R as a form", "gauge_rr", True),
        ("type 1", "type_1"),
        ("linearity", "linearity"),
    ):
        compare(f"{title}, 100,000 readings / 10,000", work(100_000, *how), work(10_000, *how), 5)


def refusals(folder):
    def component(keys):
        return f"components: [{{name: a, unit: mm, {keys}}}]"

    def repeated(name, line, count):
        with (folder / name).open("w") as file:
            file.writelines(line * 1000 for _ in range(count // 1000))
        return component(f"readings: {{file: {name}}}")

    with (
        zipfile.ZipFile(folder / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as member,
    ):
        member.writelines(bytes(2**20) for _ in range(500))
    aliases = "".join(f"x-{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40))
    for title, text in {
        "a budget of 6 MB": "#" * 6_000_000,
        "nesting of 1,000,000": "title: " + "[" * 1_000_000,
        "aliases": "x-0: &a0 1\n" + aliases,
        "a formula of 4 MB": component("standard: " + "1 + " * 1_000_000 + "1"),
        "9^9^9^9": component("standard: 9^9^9^9"),
        "a CSV of 60 MB": repeated(
            "large.csv", "130.051,20.1,a remark of some length\n", 1_700_000
        ),
        "1,001,000 readings in 48 MB": repeated("long.csv", f"130.051,{'x' * 39}\n", 1_001_000),
        "an xlsx of 500 MB unpacked": component("readings: {file: packed.xlsx}"),
    }.items():
        (folder / "wrong.yaml").write_text(text)
        process = Process(UNCBUDGET, "eval", folder / "wrong.yaml", code=2)
        print(f"{title}: {seconds(process):.2f} s, {process.megabytes:.0f} MB", flush=True)


def decisions(folder):
    def process(n, *options, serial="{:06}", decimals=6, colour=False):
        rng = random.Random(n)
        rows = (f"{serial.format(i)},{rng.gauss(130.048, 0.004):.{decimals}f}\n" for i in range(n))
        (folder / f"{n}.csv").write_text("Serial,D/mm\n" + "".join(rows), encoding="utf-8")
        terminal = ["env", "FORCE_COLOR=1", "TERM=xterm-256color"] if colour else []
        return Process(*terminal, UNCBUDGET, "decide", AXLE, folder / f"{n}.csv", *options, code=1)

    for form in ("csv", "json", "text"):
        large, small = (process(n, "--format", form) for n in (100_000, 10_000))
        compare(f"100,000 parts as {form} / 10,000", large, small, 3)
    for values, data in {
        "distinct values": {"decimals": 10},
        "repeated values": {"decimals": 4},
        "Chinese serials": {"decimals": 10, "serial": "车轴{:06}号"},
    }.items():
        as_csv = process(100_000, "--format", "csv", **data)
        for title, table in {
            "piped": process(100_000, **data),
            "in colour": process(100_000, colour=True, **data),
            "to a file": process(100_000, "-o", folder / "parts.txt", **data),
            "in Markdown": process(100_000, "--format", "markdown", **data),
        }.items():
            compare(f"100,000 {values}, a table {title} / CSV", table, as_csv, 3, processor_seconds)


def monte_carlo(folder):
    from peers import metrolopy, suncal

    import uncbudget

    text = AXLE.read_text(encoding="utf-8")
    budget = uncbudget.loads(text.replace("unit: mm", "unit: mm\n    distribution: normal"))
    compare("MetroloPy / ours", metrolopy(), lambda: uncbudget.evaluate(budget, mc=True), 15)
    compare("Suncal / eval --mc axle", suncal(), Process(UNCBUDGET, "eval", "--mc", AXLE), 5)


def many_trials(folder):
    shapes = ["rectangular", "triangular", "arcsine", "two_point", "normal"]
    parts = [f"{{name: c, standard: 1 um, distribution: {shapes[i % 5]}}}" for i in range(50)]
    inputs = "".join(f"  x{i}: {{value: 1 mm, components: [{x}]}}\n" for i, x in enumerate(parts))
    squares = " + ".join(f"x{i}^2" for i in range(50))
    for title, text in {
        "direct": f"components: [{', '.join(parts)}]",
        "in a model": f"model: y = sqrt({squares})\ninputs:\n{inputs}",
    }.items():
        (folder / "wide.yaml").write_text(text)
        process = Process(UNCBUDGET, "eval", folder / "wide.yaml", "--trials", 10**7)
        print(f"1e7 trials of 50 {title}: {seconds(process):.2f} s, {process.megabytes:.0f} MB")


def peers(folder):
    from peers import GTC_SCRIPT, suncal

    ours = Process(UNCBUDGET, "eval", AXLE)
    compare("a GTC script / eval axle", python(GTC_SCRIPT), ours, 7)
    compare("Suncal / eval axle", suncal(), ours, 5)


# Memory is measured first: a child's peak starts from that of this process.
SECTIONS = {
    each.__name__: each
    for each in (
        start,
        page,
        refusals,
        many_trials,
        register,
        chains,
        decisions,
        growth,
        points,
        studies,
        peers,
        monte_carlo,
    )
}

if __name__ == "__main__":
    for name in sys.argv[1:] or SECTIONS:
        with tempfile.TemporaryDirectory() as scratch:
            SECTIONS[name](Path(scratch))
