"""The command, and what its server lets in."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest
from helpers import AXLE, one
from serving import serving

from uncbudget.web import calls

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="looks at /proc")
# Monte Carlo at 100 points of 40 sources takes minutes.
ENDLESS = (
    f"points: {{L: [{', '.join(f'{n} mm' for n in range(1, 101))}]}}\ncomponents:\n"
    + "  - {name: x, half_width: 1e-6*L}\n" * 40
)


def until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def children(server):
    lists = Path(f"/proc/{server.process.pid}/task").glob("*/children")
    return {int(pid) for each in lists for pid in each.read_text().split()}


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def test_every_address_needs_the_token(server):
    wrong = server.token[:-1] + "x"
    assert server.request("GET", f"/?token={server.token}", Origin=None).status == 200
    assert server.request("GET", f"/{server.token}/static/main.js").status == 200
    for path in ("/", f"/?token={wrong}", "/?token=", "/?token=%C2%B5", "/static/main.js", "/x"):
        assert server.request("GET", path).status == 403
    for name in calls.FUNCTIONS:
        assert server.request("POST", f"/{wrong}/api/{name}?language=en", "{}").status == 403


def test_every_request_needs_the_servers_own_host_and_origin(server):
    def status(method, **headers):
        path = server.path_of("words") if method == "POST" else f"/?token={server.token}"
        return server.request(method, path, "{}", **headers).status

    assert status("POST") == status("GET") == 200
    for host in ("other.test", f"other.test:{server.port}", "127.0.0.1", f"{server.host}0"):
        assert status("GET", Host=host) == status("POST", Host=host) == 403
    for origin in ("null", "http://other.test", "http://127.0.0.1", f"https://{server.host}"):
        assert status("GET", Origin=origin) == status("POST", Origin=origin) == 403
    assert status("POST", Origin=None) == 403


def test_the_policy_allows_no_inline_code_and_no_other_host(server):
    policy = server.request("GET", f"/?token={server.token}").headers["Content-Security-Policy"]
    sources = dict(each.split(maxsplit=1) for each in policy.split("; "))
    assert sources["default-src"] == sources["frame-ancestors"] == "'none'"
    assert sources["script-src"] == sources["style-src"] == sources["connect-src"] == "'self'"


def test_only_the_pages_own_files_are_served(server):
    for name in ("../server.py", "..%2Fserver.py", "%2e%2e/guard.py", "index.html"):
        assert server.request("GET", f"/{server.token}/static/{name}").status == 404


@on_linux
def test_it_listens_on_the_loopback_address_only(server):
    rows = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()[1:]]
    listening = [
        row[1] for row in rows if row[1].endswith(f":{server.port:04X}") and row[3] == "0A"
    ]
    assert listening == [f"0100007F:{server.port:04X}"]


def test_a_wrong_request_is_refused_with_a_message(server):
    right = {"name": "a.yaml", "text": AXLE}
    for wrong in ({"text": 3}, {"folder": "/"}, {"language": "de"}, {"path": [[]]}, {"other": 1}):
        assert server.call("edit", **{**right, **wrong})[0] == 400
    for body in ("", "[]", "{", "[" * 100_000, b"\xff"):
        assert server.request("POST", server.path_of("edit"), body).status == 400
    assert server.request("POST", server.path_of("_inside"), "{}").status == 404
    assert server.call("edit", **right)[0] == 200


def test_the_input_limits_hold(server):
    large = "#" * (5 * 1024 * 1024 + 1)
    for function, more in {"evaluate": {}, "edit": {}, "save": {"version": None}}.items():
        status, answer = server.call(function, name="a.yaml", text=large, **more)
        assert (status, answer["errors"][0][:28]) == (422, "the file is larger than 5 MB")
    assert server.request("POST", server.path_of("edit"), large * 6).status == 413
    levels = "".join(f"x-{n + 1}: &a{n + 1} [{f'*a{n},' * 10}]\n" for n in range(9))
    text = f"x-0: &a0 1\n{levels}"
    assert server.call("edit", name="a.yaml", text=text)[1]["form"] is None
    assert (
        "2000000" in server.call("evaluate", name="a.yaml", text=text)[1]["problems"][0]["message"]
    )
    assert list(server.folder.iterdir()) == []


@on_linux
def test_a_long_calculation_blocks_nothing_and_ends_with_its_request(server):
    assert server.call("evaluate", name="a.yaml", text=AXLE)[0] == 200
    before = children(server)
    body = json.dumps({"name": "a.yaml", "text": ENDLESS})
    waiting = server.send("POST", server.path_of("monte_carlo"), body)
    _, answer = server.call("evaluate", name="a.yaml", text=one("standard: 1 µm"))
    assert "2.0" in answer["headlines"][0]["statement"]
    assert all(map(is_alive, before))
    waiting.close()
    until(lambda: not all(map(is_alive, before)))
    assert server.call("evaluate", name="a.yaml", text=AXLE)[0] == 200


@on_linux
def test_it_opens_the_browser_on_the_current_folder_and_ends_quietly(tmp_path):
    (browser := tmp_path / "browser").write_text(f'#!/bin/sh\necho "$1" > {tmp_path}/opened\n')
    browser.chmod(0o755)
    environment = {**os.environ, "BROWSER": str(browser), "PYTHONUTF8": "1"}
    more = {"cwd": tmp_path, "env": environment, "stderr": subprocess.PIPE}
    with serving(".", ("--port", "0", "--lang", "zh"), **more) as server:
        assert server.said.startswith("页面地址")
        assert server.address.endswith("&lang=zh")
        until(lambda: (tmp_path / "opened").exists() and (tmp_path / "opened").read_text())
        assert (tmp_path / "opened").read_text().strip() == server.address
        assert server.call("words")[1]["folder"] == str(tmp_path)
        body = json.dumps({"name": "a.yaml", "text": ENDLESS})
        waiting = server.send("POST", server.path_of("monte_carlo"), body)
        assert server.call("edit", name="a.yaml", text="")[0] == 200
        workers = children(server)
        server.process.send_signal(signal.SIGINT)
        assert (server.process.wait(), server.process.stderr.read()) == (130, "")
        until(lambda: not any(map(is_alive, workers)))
        waiting.close()


def test_a_wrong_folder_or_port_is_an_error(cli, tmp_path):
    missing = cli("serve", tmp_path / "missing", "--no-browser")
    assert (missing.exit_code, "not a folder" in " ".join(missing.stderr.split())) == (2, True)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        used = cli("serve", tmp_path, "--port", port, "--no-browser")
    assert (used.exit_code, f"port {port} cannot be used" in used.stderr) == (2, True)
