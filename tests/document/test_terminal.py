"""What a person sees."""

import re

import pytest
from helpers import BUDGETS, ROOT, model, one
from rich.cells import cell_len

EVERYTHING = ROOT / "tests" / "formats" / "1" / "components.yaml"


def _row(output, start):
    (line,) = [line for line in output.splitlines() if line.startswith(f"  {start}  ")]
    return re.split(r" {2,}", line.strip())


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize("layout", ["sources", "sensitivities", "full"])
def test_every_example_fits_80_columns(cli, language, layout):
    files = [path.relative_to(ROOT) for path in BUDGETS.glob("*.yaml")]
    output = cli("eval", *files, "--detail", "--lang", language, "--layout", layout).stdout
    lines = [line for line in output.splitlines() if not line.startswith("budgets")]
    assert [line for line in lines if cell_len(line) > 80 or line.endswith(" ")] == []


def test_the_sources_layout_is_that_of_annex_a(cli):
    output = cli("eval", "budgets/axle.yaml").stdout
    assert re.search(r"Source \(eᵢ\) +aᵢ/µm +kᵢ +uᵢ/µm", output)
    assert _row(output, "u2")[:6] == ["u2", "Indication error", "5.00", "√3", "2.89", "87.6 %"]
    assert _row(output, "u_c")[-1] == "3.08"
    assert "5 µm / 22 µm = 1/4.4" in output
    assert "Cp = 1.19" in output


def test_the_sensitivities_layout_is_that_of_annex_g(cli):
    output = cli("eval", "budgets/pin-bore.yaml", COLUMNS="120").stdout
    assert re.search(r"u\(xᵢ\)/µm +cᵢ = ∂f/∂xᵢ +\|cᵢ\|×u\(xᵢ\)/µm", output)
    assert _row(output, "u(L_d)")[2:5] == ["0.300", "-1", "0.300"]
    assert output.index("u(L_d) ") < output.index("u(L_d7) ") < output.index("u(L_D) ")


def test_a_sensitivity_other_than_one_changes_the_layout(cli, saved):
    path = saved(one("standard: 0.2 K | sensitivity: 1.5 µm/K"))
    assert _row(cli("eval", path).stdout, "u1")[2:5] == ["0.200 K", "1.5 µm/K", "0.300"]


def test_only_a_part_with_its_own_sensitivity_shows_the_one_into_the_result(cli, saved):
    parts = "[{name: a, standard: 1 µm, sensitivity: 0.25}, {name: b, standard: 1 µm}]"
    output = cli("eval", saved(one(f"parts: {parts} | sensitivity: 2")), "--detail").stdout
    assert _row(output, "u1.1")[2:5] == ["1.00", "0.5", "0.500"]
    assert _row(output, "u1.2")[2:] == ["1.00", "94.1 %"]
    assert "Sensitivity 0.25; sensitivity of the result, c = 0.5" in output


def test_an_undefined_sensitivity_shows_no_contribution(cli, saved):
    path = saved(model("y = abs(x) + z", x=("0 mm", "1 µm"), z=("0 mm", "2 µm")))
    assert _row(cli("eval", path).stdout, "u(x)")[2:] == ["1.00", "?", "?"]


def test_chinese_columns_line_up(cli, saved):
    text = "components: [{name: 测量重复性, standard: 1 µm}, {name: Gauge 量块, standard: 2 µm}]"
    output = cli("eval", saved(text), "--lang", "zh").stdout
    rows = [line for line in output.splitlines() if " %" in line]
    assert len(rows) == 2
    assert len({cell_len(line.partition(" %")[0]) for line in rows}) == 1


def test_a_narrow_terminal_cuts_no_number(cli):
    wide, narrow = (
        re.findall(r"\d[\d.]*", cli("eval", "budgets/resistance.yaml", COLUMNS=width).stdout)
        for width in ("200", "30")
    )
    assert sorted(wide) == sorted(narrow)


def test_detail_has_the_readings_table_of_annex_e(cli):
    output = cli("eval", "budgets/gear-profile.yaml", "--detail").stdout
    assert re.search(r"\n +5 +2\.4 +-0\.480 +0\.23040\n", output)
    assert "n = 10, mean = 2.88 µm" in output
    assert "√(0.796/9) µm = 0.2974 µm" in output
    assert "u(d21) = a/k = 1.6 µm / √3 = 0.9238 µm" in output
    assert "Type B, rectangular distribution, ν = ∞" in output


def test_detail_writes_out_every_kind(cli):
    output = cli("eval", EVERYTHING, "--detail", COLUMNS="200").stdout
    for expected in [
        "excluded: chip on the anvil",
        "s = R/C = 2 µm / 1.69 = 1.183 µm",
        "s = √((2 × 1² + 4 × 2²)/6) µm = 1.732 µm",
        "a = L·α·Δt = 100 mm × 12e-6 /K × 0.5 K = 0.6 µm",
        "max(1, 0.2887) µm",
        "Negligible: cancels",
    ]:
        assert expected in output


def test_an_excluded_reading_is_on_the_record_without_detail(cli):
    assert "chip on the anvil" in cli("eval", EVERYTHING, COLUMNS="200").stdout


def test_users_text_is_shown_and_not_obeyed(cli, saved):
    text = r'title: "[bold]a[/x] \e[2J :smile: {x}"' + "\n" + one("standard: 1 µm")
    output = cli("eval", saved(text.replace("name: x", r'name: "[red]b\e]0;t\a"'))).stdout
    assert r"[bold]a[/x] \x1b[2J :smile: {x}" in output
    assert r"[red]b\x1b]0;t\x07" in output
    assert "\x1b" not in output


def test_carets_stand_under_the_fault_after_chinese_text(cli, saved):
    stderr = cli("eval", saved("components: [{name: 量块, standard: -1 µm}]")).stderr
    _, line, carets = stderr.splitlines()
    assert cell_len(line.partition("-1")[0]) == carets.index("^")
    assert carets.count("^") == len("-1 µm")
