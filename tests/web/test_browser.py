"""The page in Chromium. The axle's numbers are those of the guide's annex A."""

import hashlib
import json
import re
import shutil

import docx
import pytest
from helpers import AXLE, BUDGETS, one
from playwright.sync_api import expect
from serving import serving

READINGS = "130.051 130.050 130.051 130.050 130.050 130.050 130.050 130.050 130.051 130.051"


def opened(page, server, text=AXLE, name="axle.yaml"):
    path = server.folder / name
    path.write_text(text, "utf-8")
    page.goto(f"{server.address}#{name}")
    expect(page.locator(".statement")).to_be_visible()
    return path


def press(where, name):
    where.get_by_role("button", name=name, exact=True).click()


def answer(page, name):
    press(page.get_by_role("dialog"), name)


def field(where, label):
    return where.get_by_label(label, exact=True)


def group(page, name):
    return page.get_by_role("group", name=name, exact=True)


def shows(page, text):
    expect(page.locator(".results:not([aria-busy]) > .summary")).to_contain_text(text)


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator(".state")).to_have_text("Saved")


def test_the_axle_is_built_from_a_blank_form(page, server, cli, tmp_path):
    page.goto(server.address)
    press(page, "New budget")
    field(page, "File name").fill("axle")
    answer(page, "Create")
    field(page, "Title").fill("Axle journal diameter")
    field(page, "Tolerance").fill("Φ130 +0.059/+0.037 mm")
    expect(page.locator(".read")).to_have_text("130.037 to 130.059 mm")
    field(page, "MPE").fill("±5 µm")
    field(page, "Temperature").fill("20 ± 5 °C")
    sources = {
        "Repeated readings": {"Readings": READINGS.replace(" ", "\r\n") + "\r\n", "Unit": "mm"},
        "Maximum permissible error": {"MPE": "instrument"},
        "Calibration certificate": {"Expanded uncertainty U": "1.8 µm", "Coverage factor k": "2"},
        "Expansion coefficient difference": {"Difference in α": "1e-6 /K"},
        "Temperature difference": {
            "Temperature difference": "0.2 K",
            "Expansion coefficient α": "11.5e-6 /K",
        },
    }
    for number, (kind, values) in enumerate(sources.items(), 1):
        press(page, "Add a source")
        page.get_by_role("dialog").get_by_role("button", name=re.compile(f"^{kind}")).click()
        for label, value in values.items():
            field(group(page, f"Source {number}"), label).fill(value)
    expect(page.locator(".results td.number").last).to_be_attached()
    expect(page.locator(".results:not([aria-busy]) .result:not(.old)")).to_contain_text("0.173")
    shows(page, "U = 6.2 µm, Cp = 1.19")
    assert list(server.folder.iterdir()) == []

    save(page)
    press(page, "Report")
    with page.expect_download() as download:
        answer(page, "Word")
    assert download.value.suggested_filename == "axle.docx"
    report = docx.Document(download.value.path())
    said = "".join(report.element.itertext()).replace("\xa0", " ")
    assert "6.2 µm" in said
    assert hashlib.sha256((server.folder / "axle.yaml").read_bytes()).hexdigest()[:16] in said

    printed = cli("eval", server.folder / "axle.yaml").stdout
    assert "U = 6.2 µm" in printed
    assert "Cp = 1.19" in printed


def test_an_error_is_shown_at_its_field_and_its_line_until_it_is_fixed(page, server):
    path = opened(page, server)
    expanded = field(group(page, "Source 3"), "Expanded uncertainty U")
    expanded.fill("1.8 µq")
    shows(page, "No result")
    expect(expanded).to_have_attribute("aria-invalid", "true")
    expect(expanded).to_have_accessible_description(re.compile("Error.*µq|Error.*μq"))
    expect(page.locator(".old-mark")).to_be_visible()

    page.get_by_role("tab", name="YAML text").click()
    expect(page.locator(".numbers")).to_contain_text("20 ✕ 21 22")
    expect(page.locator(".marks mark")).to_have_text("1.8 µq")
    text = page.get_by_role("textbox", name="YAML text")
    text.fill(text.input_value().replace("1.8 µq", "4 µm"))
    # By hand: 2·√(0.516² + 2.887² + 2² + 0.265² + 0.173²) µm = 7.13 µm, rounded up.
    shows(page, "U = 7.2 µm")
    expect(page.locator(".old-mark")).to_be_hidden()
    page.get_by_role("tab", name="Form").click()
    expect(expanded).to_have_value("4 µm")
    save(page)
    assert path.read_text("utf-8") == AXLE.replace("1.8 µm", "4 µm")

    press(page, "Undo")
    expect(expanded).to_have_value("1.8 µq")
    page.keyboard.press("Control+z")
    shows(page, "U = 6.2 µm")
    expanded.fill("")  # a field that is emptied and filled again keeps its line and its place
    shows(page, "No result")
    expanded.press_sequentially("4 µm")
    expect(page.locator(".state")).to_have_text("Saved")


def test_the_user_chooses_when_the_file_has_changed_on_the_disk(page, server):
    path = opened(page, server)
    field(page, "Title").fill("Mine")
    path.write_text(theirs := AXLE.replace("±5 µm", "±4 µm"), "utf-8")
    press(page, "Save")
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("-  mpe: ±4 µm.*\\+  mpe: ±5 µm"))
    answer(page, "Use the file on the disk")
    expect(field(page, "Title")).to_have_value("Axle journal diameter")
    assert path.read_text("utf-8") == theirs

    press(page, "Undo")
    expect(field(page, "Title")).to_have_value("Mine")
    path.write_text(f"{theirs}# again\n", "utf-8")
    press(page, "Save")
    answer(page, "Overwrite it with mine")
    expect(page.locator(".state")).to_have_text("Saved")
    assert path.read_text("utf-8") == AXLE.replace("Axle journal diameter", "Mine")

    field(page, "Title").fill("Unsaved")
    page.get_by_role("link", name="Register").click()
    answer(page, "Cancel")
    expect(field(page, "Title")).to_have_value("Unsaved")
    with page.expect_event("dialog") as warning:
        page.close(run_before_unload=True)
    assert warning.value.type == "beforeunload"


def test_a_stopped_server_loses_no_typed_text(page, tmp_path):
    with serving(tmp_path) as first:
        path = opened(page, first)
        field(page, "Symbol of the result").fill("d")
        shows(page, "d = ")
        other = page.context.new_page()
        other.goto(page.url)
        answer(other, "Discard the changes")  # which does not discard those of the first tab
        field(other, "Title").fill("In another tab")
        shows(other, "D = ")
        first.stop()
    field(page, "Title").fill("Typed with no server")
    expect(page.get_by_role("alert")).to_contain_text("The server does not answer")
    shows(page, "No result")
    with page.expect_download() as download:
        press(page, "Download the text")
    assert "title: Typed with no server" in download.value.path().read_text("utf-8")

    with serving(tmp_path, ("--port", str(first.port), "--no-browser")) as second:
        assert second.token != first.token
        page = page.context.new_page()
        page.goto(second.address)
        expect(page.locator("tbody")).to_contain_text("Unsaved changes")
        page.get_by_role("link").click()
        answer(page, "Restore them")
        save(page)
        page.reload()
        answer(page, "Restore them")
        expect(field(page, "Title")).to_have_value("In another tab")
    typed = AXLE.replace("Axle journal diameter", "Typed with no server")
    assert path.read_text("utf-8") == typed.replace("measurand: D", "measurand: d")


def test_a_slow_answer_does_not_replace_a_newer_one(page, server):
    opened(page, server, one("standard: 1 µm"))
    # The first answer is held back, and arrives although its request was ended.
    page.evaluate("""() => {
      const send = window.fetch;
      window.fetch = async (address, { body, method }) => {
        const response = await send(address, { body, method });
        if (`${address}`.includes("evaluate") && body.includes("2 µm"))
          await new Promise((resolve) => (window.release = resolve));
        return response;
      };
    }""")
    u = field(page, "Standard uncertainty u")
    u.fill("2 µm")
    while not page.evaluate("() => Boolean(window.release)"):
        page.wait_for_timeout(20)
    expect(page.locator(".results")).to_have_attribute("aria-busy", "true")
    u.fill("3 µm")
    shows(page, "U = 6.0 µm")
    page.evaluate("() => (window.release(), new Promise((done) => setTimeout(done, 200)))")
    assert "6.0" in page.locator(".statement").inner_text()


def test_the_fields_always_show_what_the_text_says(page, server):
    text = "components:\n  - &a {name: a, standard: 3 µm}\n  - {<<: *a, name: b}\n"
    path = opened(page, server, text)
    first, second = (field(group(page, f"Source {n}"), "Standard uncertainty u") for n in (1, 2))
    first.fill("5 µm")
    expect(second).to_have_value("5 µm")

    held = []  # keys that are pressed while the form waits for the server are not lost
    page.route("**/api/edit*", lambda route: held.append(route), times=1)
    page.keyboard.press("Control+z")
    page.keyboard.type("/3")
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    expect(second).to_have_value("3 µm/3")

    save(page)
    path.unlink()
    page.evaluate("() => dispatchEvent(new Event('focus'))")
    expect(page.locator(".state")).to_have_text("Unsaved changes")


def test_an_edit_does_no_more_than_it_seems_to(page, server):
    head = "tolerance: 100 ± 0.03 mm\nparameters: {L: 500 mm}"
    readings = "  - {name: y, readings: [5, 9, 6, 5], unit: µm, exclude: {2: chip}}\n"
    opened(page, server, one("standard: L/100000", head) + readings)
    press(page, "Rename: L")
    page.keyboard.type("M\n")
    expect(page.get_by_role("dialog")).to_contain_text("This has changed the result")
    answer(page, "Undo")
    expect(field(page, "L")).to_have_value("500 mm")

    field(page, "Readings").fill("9, 6, 5")
    page.keyboard.press("Tab")
    expect(field(page, "1")).to_have_value("chip")

    u = field(page, "Standard uncertainty u")
    u.evaluate("""(input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", "1\\t250\\r\\n");
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    }""")
    expect(u).to_have_value("[1, 250]")
    shows(page, "No result")


def test_the_buttons_try_advice_and_run_monte_carlo_and_the_risks(page, server):
    # Cp = 12/(6·3) fails. It needs u below 2 µm, and 1.9 µm is the next step of two digits.
    path = opened(page, server, text := one("standard: 3 µm", "tolerance: 10 ± 0.006 mm"))
    shows(page, "FAIL")
    press(page, "Try")
    expect(page.get_by_role("dialog")).to_contain_text("U = 3.8 µm")
    answer(page, "Make this change")
    shows(page, "Cp = 1.05")
    assert path.read_text("utf-8") == text

    page.get_by_role("tab", name="Monte Carlo").click()
    panel = page.get_by_role("tabpanel", name="Monte Carlo")
    expect(panel).to_contain_text("U = 3.8 µm")
    expect(panel.get_by_role("img")).to_have_js_property("complete", True)
    page.get_by_role("tab", name="Risks").click()
    expect(page.get_by_role("tabpanel", name="Risks")).to_contain_text("9.994")
    field(page, "Title").fill("Changed")
    expect(page.get_by_role("tabpanel", name="Risks")).to_have_text(re.compile("^The budget has"))


def test_sources_are_moved_and_removed_and_given_a_file_by_keyboard(page, server, tmp_path):
    path = opened(page, server, one("standard: 1 µm") + "  - {name: y, readings: [1 µm, 2 µm]}\n")
    page.get_by_role("button", name="Move down: Source 1").focus()
    page.keyboard.press("Enter")
    expect(field(group(page, "Source 2"), "Name")).to_have_value("x")
    expect(field(group(page, "Source 2"), "Name")).to_be_focused()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Add a source")).to_be_focused()

    (elsewhere := tmp_path / "run.csv").write_text("D/µm\n4\n6\n8\n", "utf-8")
    press(page, "From a data file")
    expect(page.get_by_role("dialog")).to_contain_text("1 µm 2 µm")
    answer(page, "Drop them")
    press(page, "Choose…")
    page.locator("input[type=file]").set_input_files(elsewhere)
    shows(page, "(6.0 ± 4.0) µm")
    save(page)
    assert path.read_text("utf-8") == "components:\n  - {name: y, readings: {file: run.csv}}\n"


@pytest.mark.parametrize("page", ["zh-CN"], indirect=True)
def test_the_register_sorts_and_searches_in_the_browsers_language(page, server):
    for name, u in {"a": "0.02 mm | unit: mm", "b": "100 µm", "c": "3 µm"}.items():
        (server.folder / f"{name}.yaml").write_text(one(f"standard: {u}"), "utf-8")
    (server.folder / "d.yaml").write_text("components: 3")
    shutil.copy(BUDGETS / "instruments" / "cmm.yaml", server.folder)
    page.goto(server.address)
    names = page.locator("td.name")
    press(page, "U")
    expect(names).to_have_text(["c.yaml", "a.yaml", "b.yaml", "d.yaml"])
    press(page, "U")
    expect(names).to_have_text(["b.yaml", "a.yaml", "c.yaml", "d.yaml"])
    page.get_by_role("searchbox").fill("文件有误")
    expect(names).to_have_text(["d.yaml"])

    press(page, "新建评定")
    field(page, "起点").select_option("axle")
    answer(page, "创建")
    expect(field(page, "标题")).to_have_value("车轴轴颈直径")
    shows(page, "符合")
    press(page, "English")
    shows(page, "PASS")
    expect(field(page, "Title")).to_have_value("车轴轴颈直径")
    assert page.evaluate("() => document.documentElement.scrollWidth") == 1366


def test_users_text_stays_text(page, server):
    markup = "<img src=x onerror=\"document.title='run'\"><script>1</script>"
    typed = json.dumps(markup)
    keys = f"standard: 3 µm | symbol: {typed} | note: {typed}"
    head = f"title: {typed}\nmeasurand: {typed}\ninstrument: {{name: {typed}}}"
    head += "\ntolerance: 10 ± 0.006 mm"
    text = one(keys, head).replace("name: x", f"name: {typed}") + "  - {name: y, standard: 1 µm}\n"
    opened(page, server, text)
    expect(page.locator(".advice").first).to_contain_text(markup)
    expect(page.locator(".shares")).to_contain_text("onerror")
    field(page, "Tolerance").fill(markup)
    shows(page, "No result")
    expect(page.locator("main img, main script")).to_have_count(0)
    press(page, "Undo")
    page.get_by_role("link", name="Register").click()
    expect(page.get_by_role("link")).to_have_text(markup)

    # The policy would stop a mistake in the page's own code too.
    refused = page.evaluate("""() => {
      try { document.body.innerHTML = "<b>x</b>"; } catch (error) { return error.name; }
    }""")
    assert refused == "TypeError"


def test_the_browser_gets_in_only_by_the_printed_address(page, server):
    assert page.goto(f"http://{server.host}/").status == 403
    expect(page.locator("body")).to_contain_text("Open the whole address")
    assert page.request.get(server.address, headers={"Host": "other.test"}).status == 403

    # A page of another origin, even one that knows the token, sends a form.
    page.goto("about:blank")
    address = f"http://{server.host}{server.path_of('save')}"
    body = json.dumps({"name": "new.yaml", "version": None, "text": "a=b"}).replace('"', "&quot;")
    name, _, value = body.partition("=")
    form = f'<input name="{name}" value="{value}"><button>Send</button>'
    page.set_content(f'<form method="post" enctype="text/plain" action="{address}">{form}</form>')
    with page.expect_response(address) as response:
        press(page, "Send")
    assert response.value.status == 403
    assert list(server.folder.iterdir()) == []

    (server.folder.parent / "outside.yaml").write_text(AXLE, "utf-8")
    page.goto(f"{server.address}#../outside.yaml")
    expect(page.get_by_role("dialog")).to_contain_text("outside the folder")
