"""`report`: each format is read back, and compared with the JSON."""

import hashlib
import json
import re

import pytest
from documents import W, html_tags, read_back, word_part
from helpers import AXLE, BUDGETS, EXAMPLES, one, to_last_digit, workbook

import uncbudget

FORMATS = ["docx", "html", "md"]
NASTY = "<script>a</script> *b* =1+1 $x^2$ u_c {{c}} \x1b[31m</style>"


@pytest.fixture
def written(cli, tmp_path):
    def write(ending, *arguments, code=0):
        path = tmp_path / f"报 告.{ending}"
        assert cli("report", *arguments, "-o", path).exit_code == code
        return path

    return write


def _leaves(rows):
    for row in rows:
        yield from _leaves(row["parts"]) if row["parts"] else [row]


@pytest.mark.parametrize("ending", FORMATS)
@pytest.mark.parametrize("name", ["axle", "pin-bore", "end-gauge", "axle-zh"])
def test_the_numbers_match_the_json(cli, written, name, ending):
    file = f"budgets/{name}.yaml"
    (entry,) = json.loads(cli("eval", file, "--format", "json").stdout)["budgets"]
    paper = read_back(written(ending, file, "--layout", "full"))
    assert entry["statement"] in paper.text
    first = next(i for i, row in enumerate(paper.rows) if row[-1] in ("Share", "方差占比"))
    last = next(i for i, row in enumerate(paper.rows) if row[0] in ("uc", "u_c"))
    assert entry["u_c"] == to_last_digit(paper.rows[last][-3])
    shown = paper.rows[first + 1 : last]
    for leaf in _leaves(entry["rows"]):
        sizes = [(row[-3], row[-1][:-2]) for row in shown if leaf["name"] in row[1]]
        assert (leaf["contribution"], 100 * leaf["share"]) in [
            tuple(map(to_last_digit, x)) for x in sizes
        ]
    if entry["cp"]:
        assert entry["cp"] == to_last_digit(re.search(r"Cp = ([0-9.]+)", paper.text)[1])
    assert hashlib.sha256((BUDGETS / f"{name}.yaml").read_bytes()).hexdigest() in paper.text
    assert f"uncbudget {uncbudget.__version__}" in paper.text


@pytest.mark.parametrize("ending", FORMATS)
def test_the_order_of_the_annexes(written, ending):
    paper = read_back(written(ending, "budgets/axle-inspection.yaml", "--trials", 20_000))
    sections = [heading.split()[1] for heading in paper.headings if re.match(r"\d+ ", heading)]
    assert sections == [
        *("Overview", "Measurement", "Standard", "Combined", "Expanded", "Monte", "Result"),
        *("Derivation", "Conformity", "Conclusion", "Record", "Signatures"),
    ]
    assert paper.pictures == (0 if ending == "md" else 4)
    assert ["130.051", "130.050", "130.051", "130.050", "130.050"] in [x[1:] for x in paper.rows]
    assert ["0", "130.037 to 130.059 mm", "0.2141 %", "2.560 %"] in paper.rows
    assert paper.rows[-3:] == [
        [f"{role} by", "", "", ""] for role in ("Prepared", "Checked", "Approved")
    ]


def test_a_folder_opens_with_its_register(written):
    paper = read_back(written("md", "budgets", code=1))
    assert (paper.headings[1], len(paper.rows[1])) == ("Register", 6)
    titles = [uncbudget.evaluate(uncbudget.load(path)).title for path in EXAMPLES]
    chapters = [
        heading.partition(" ")[2] for heading in paper.headings if re.match(r"\d+ ", heading)
    ]
    assert sorted(chapters) == sorted(titles)


def test_every_file_that_was_read_has_its_digest(written, saved):
    files = [
        saved("instrument: {mpe: 1 µm}", "gauge.yaml"),
        saved("D/mm\n1.5\n1.6\n".encode("utf-16"), "run.csv"),
        saved(one("readings: {file: run.csv}", "instrument: gauge.yaml")),
    ]
    rows = read_back(written("md", files[-1])).rows
    assert all([str(path), hashlib.sha256(path.read_bytes()).hexdigest()] in rows for path in files)


@pytest.mark.parametrize("ending", FORMATS)
def test_users_text_stays_text(written, saved, ending):
    quoted = json.dumps(NASTY)
    text = f"title: {quoted}\noverview: {{use: {quoted}}}\ncomponents:\n"
    text += f"  - {{name: {quoted}, note: {quoted}, symbol: 量$_{{, standard: 1 µm}}".replace(
        "量$_{", "'量$_{'"
    )
    path, shown = written(ending, saved(text)), NASTY.replace("\x1b", "\\x1b")
    paper = read_back(path)
    assert (paper.headings[0], f"Use of this evaluation: {shown}" in paper.text) == (shown, True)
    assert paper.text.count(shown) >= 5
    assert ending != "html" or "script" not in dict(html_tags(path))


def test_the_web_page_loads_nothing(written):
    path = written("html", "budgets/axle-zh.yaml")
    tags = html_tags(path)
    addresses = [
        value for _, given in tags for key, value in given.items() if key in ("src", "href")
    ]
    assert [address[:22] for address in addresses] == ["data:image/png;base64,"] * 2
    assert (tags[0], re.search(r"url\(|@import", path.read_text("utf-8"))) == (
        ("html", {"lang": "zh-CN"}),
        None,
    )


def test_the_word_document_is_made_of_words_own_parts(written):
    path = written("docx", "budgets/axle-zh.yaml")
    body, styles, foot = (word_part(path, name) for name in ("document", "styles", "footer1"))
    size = body.find(f".//{W}pgSz")
    assert [round(int(size.get(W + side)) * 25.4 / 1440) for side in "wh"] == [210, 297]
    assert [field.get(f"{W}instr") for field in foot.iter(f"{W}fldSimple")] == ["PAGE", "NUMPAGES"]
    fonts = {
        each.get(f"{W}styleId"): each.find(f"{W}rPr/{W}rFonts") for each in styles.iter(f"{W}style")
    }
    assert [fonts[name].get(f"{W}eastAsia") for name in ("Normal", "Heading1")] == [
        "SimSun",
        "SimHei",
    ]
    assert len(list(body.iter(f"{W}tblHeader"))) == 5
    marked = {
        tag: {
            run.findtext(f"{W}t")
            for run in body.iter(f"{W}r")
            if run.find(f"{W}rPr/{W}{tag}") is not None
        }
        for tag in ("i", "vertAlign")
    }
    assert marked["i"] >= {"u", "D", "k"} and marked["vertAlign"] >= {"c", "eff"}  # noqa: PT018
    assert not marked["i"] & {"µm", "mm", "K"}


@pytest.mark.parametrize("name", ["out.pdf", "out", "run.xlsx"])
def test_what_is_not_written(cli, saved, tmp_path, name):
    saved(workbook(S=[[1.5], [1.6]]), "run.xlsx")
    path = saved(one("readings: {file: run.xlsx} | unit: mm"))
    before = {each: each.read_bytes() for each in tmp_path.iterdir()}
    assert cli("report", path, "-o", tmp_path / name).exit_code == 2
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


def test_no_report_has_a_hole_in_it(cli, saved, tmp_path):
    result = cli("report", saved(AXLE, "a.yaml"), saved("titel: x"), "-o", tmp_path / "r.md")
    assert (result.exit_code, (tmp_path / "r.md").exists()) == (2, False)
