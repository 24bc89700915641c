"""A real `uncbudget serve` in a process of its own, for tests and benchmarks.

`python serving.py FILE` prints the result that the installed server gives for a budget
after an edit.
"""

import http.client
import json
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit


class Server:
    def __init__(self, process, folder):
        self.process, self.folder = process, folder
        self.said, self.address = (process.stdout.readline().strip() for _ in range(2))
        parts = urlsplit(self.address)
        self.host, self.port = parts.netloc, parts.port
        (self.token,) = parse_qs(parts.query)["token"]

    def send(self, method, path, body=None, **headers):
        """Return the connection. A header that is None is left out."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        headers = {"Host": self.host, "Origin": f"http://{self.host}", **headers}
        connection.request(method, path, body, {k: x for k, x in headers.items() if x is not None})
        return connection

    def request(self, *given, **headers):
        connection = self.send(*given, **headers)
        response = connection.getresponse()
        response.content = response.read()
        connection.close()
        return response

    def path_of(self, function):
        return f"/{self.token}/api/{function}?language=en"

    def call(self, function, **arguments):
        """Return the status and the JSON."""
        response = self.request("POST", self.path_of(function), json.dumps(arguments))
        return response.status, json.loads(response.content)

    def stop(self):
        self.process.terminate()
        self.process.wait()


@contextmanager
def serving(folder, options=("--port", "0", "--no-browser"), **more):
    command = [sys.executable, "-m", "uncbudget", "serve", str(folder), *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", **more) as process:
        try:
            yield Server(process, folder)
        finally:
            process.terminate()


if __name__ == "__main__":
    with serving(".") as server:
        for path in (f"/?token={server.token}", f"/{server.token}/static/main.js"):
            assert server.request("GET", path).status == 200
        text = server.call("open_file", name=sys.argv[1])[1]["text"]
        edit = {"action": "set", "path": ["title"], "value": "Edited"}
        text = server.call("edit", name=sys.argv[1], text=text, **edit)[1]["text"]
        print(server.call("evaluate", name=sys.argv[1], text=text)[1]["headlines"])
