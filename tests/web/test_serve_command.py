import json
import signal
import socket
import subprocess
import sys

import httpx
import pytest


@pytest.mark.skipif(sys.platform == "win32", reason="it sends Ctrl+C as a signal")
def test_serve_answers_on_loopback_with_added_rules_until_interrupted(shelves):
    words = [sys.executable, "-m", "normtrace", "serve", "--port", "0", "--json", "--rules", shelves, "--work", "999"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            url = json.loads(server.stdout.readline())["url"]
            with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
                answer = client.post("api/v1/calculate", json={"calc": "t.m", "given": {"loads": [{"F": 2}, {"F": 3}]}})
                limits = client.get("api/v1").json()["limits"]
            server.send_signal(signal.SIGINT)
            complaints = server.communicate(timeout=60)[1]
        finally:
            server.kill()
    assert url.startswith("http://127.0.0.1:")
    assert (answer.json()["results"]["total"]["value"], limits["work"]) == (5, 999)
    assert (server.returncode, complaints) == (0, "")


def test_a_busy_port_is_refused_with_the_cure(cli):
    with socket.create_server(("127.0.0.1", 0)) as holder:
        port = holder.getsockname()[1]
        result = cli("serve", "--port", port)
    assert result.status == 2
    assert f"port {port} is in use" in result.err and "--port" in result.err
