"""What the server refuses, and how it starts."""

import json
import re
import subprocess
import sys
from http.client import HTTPConnection

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from normwerk.frontends.web.guards import REQUEST_BYTES
from normwerk.frontends.web.server import listening
from support import EXAMPLES, ROOT, cli, write

CASE = {"calculation": "shelf", "norms": ["./shelves"], "inputs": {"length": "2 m"}}


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8421"}, 200),
        ({"Host": "localhost:8421", "Origin": "http://localhost:8421"}, 200),
        ({"Host": "other.test"}, 403),
        ({"Host": "localhost.other.test:8421"}, 403),
        ({"Host": "127.0.0.1:8421", "Origin": "http://other.test"}, 403),
        ({"Host": "127.0.0.1:8421", "Origin": "http://127.0.0.1:8422"}, 403),
        ({"Host": "127.0.0.1:8421", "Origin": "null"}, 403),
    ],
)
def test_only_the_page_itself_is_answered(client, headers, status):
    assert client.post("/api/run", json={"case": CASE}, headers=headers).status_code == status
    with client.get("/static/main.js", headers=headers) as response:
        assert response.status_code == status


@pytest.mark.parametrize("topic", ["run", "open"])
def test_what_a_plain_form_can_send_is_refused(client, topic):
    body = json.dumps({"case": CASE})
    assert client.post(f"/api/{topic}", data=body, content_type="text/plain").status_code == 415


@pytest.mark.parametrize(("topic", "kind"), [("run", "json"), ("open", "octet-stream")])
def test_a_request_is_bounded(client, topic, kind):
    response = client.post(
        f"/api/{topic}", data=b" " * (REQUEST_BYTES + 1), content_type=f"application/{kind}"
    )
    assert response.status_code == 413


@pytest.mark.parametrize("body", ["", "{", "[]", '{"case": 1}', "[" * 100_000], ids=lambda body: body[:12])
def test_a_malformed_request_is_refused(client, body):
    assert client.post("/api/run", data=body, content_type="application/json").status_code == 400


def test_no_path_in_a_request_is_read(client, served):
    unnamed = served.given[0].folder / "unnamed"
    assert cli("show", unnamed).status == 0
    for name in (str(unnamed), "./unnamed", "./shelves/../unnamed", "nl,./unnamed"):
        for topic, body in (
            ("run", {"case": CASE | {"norms": [name]}}),
            ("comparison", {"case": CASE, "other": [name]}),
            ("pack", {"pack": name}),
            ("rule", {"pack": name, "rule": "shelf.F"}),
        ):
            response = client.post(f"/api/{topic}", json=body)
            assert re.match("unknown norms|there is no pack", response.json["problems"][0]["message"])
    assert client.get("/static/../app.py").status_code == 404


def test_the_page_loads_nothing_from_elsewhere(client):
    with client.get("/") as response:
        assert response.headers["Content-Security-Policy"].startswith(
            "default-src 'none'; script-src 'self';"
        )
    texts = [file.read_text("utf-8") for file in (ROOT / "engine/normwerk/frontends/web/static").iterdir()]
    hosts = {host for text in texts for host in re.findall(r"https?://([\w.]+)", text)}
    assert hosts == {"www.w3.org"}  # the names of XML namespaces


TEXT = st.text(st.characters(), max_size=8) | st.sampled_from(["2 m", "length", "things", "weight", "\ud800"])
ANYTHING = st.recursive(
    st.none() | st.booleans() | st.floats() | TEXT,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(TEXT, inner, max_size=2),
    max_leaves=5,
)


@settings(max_examples=40)
@given(st.sampled_from([*CASE, "title", "inputs_for", "length", "things", "grade", "target"]), ANYTHING)
def test_any_case_gets_an_answer_or_a_message(client, key, value):
    case = CASE | ({key: value} if key in (*CASE, "title", "inputs_for") else {})
    case |= {"inputs": CASE["inputs"] | {key: value}} if key in ("length", "things", "grade") else {}
    body = {"case": case, "source": "", "target": {"ref": ["shelf.F", value if key == "target" else []]}}
    for topic in ("run", "save", "record", "derivation"):
        assert client.post(f"/api/{topic}", json=body).status_code in (200, 422)


def test_it_listens_on_loopback_and_names_a_port_that_is_taken(served):
    with listening(served, 0) as server:
        assert server.socket.getsockname()[0] == "127.0.0.1"
        taken = cli("serve", "--port", server.server_port, "--no-browser")
    assert taken.status == 2
    assert f"cannot listen on port {server.server_port}" in taken.err


def test_a_bad_case_or_pack_stops_it_from_starting(tmp_path):
    write(tmp_path / "broken" / "pack.yaml", "rulez: {}")
    for arguments, part in (
        ([tmp_path / "absent.yaml"], "cannot read"),
        (["--pack", tmp_path / "absent"], "absent"),
        (["--pack", tmp_path / "broken"], "rulez"),
        (["--port", "70000"], "65535"),
    ):
        outcome = cli("serve", "--no-browser", *arguments)
        assert (outcome.status, part in outcome.err) == (2, True)


def test_the_command_serves_the_case_that_it_names(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "engine"))
    arguments = ["serve", EXAMPLES / "tower.yaml", "--norms", "en", "--port", "0", "--no-browser"]
    with subprocess.Popen([sys.executable, "-m", "normwerk", *arguments], stdout=subprocess.PIPE) as process:
        try:
            port = int(re.search(rb"http://127.0.0.1:(\d+)/", process.stdout.readline())[1])
            connection = HTTPConnection("127.0.0.1", port, timeout=120)
            connection.request("POST", "/api/catalog", "{}", {"Content-Type": "application/json"})
            first = json.load(connection.getresponse())["first"]
        finally:
            process.terminate()
    assert (first["name"], first["case"]["norms"]) == ("tower.yaml", ["en"])
