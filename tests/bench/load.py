"""A bounded load on a `normtrace serve` of its own, on loopback. Every answer is checked; a wrong one is exit 1.

The expected snow loads are worked out here from the norm's figures. Speed is a ratio to the server's cheapest route.
"""

import http.client
import json
import math
import random
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

REQUESTS = 1_000  # in each round
ROUNDS = (1, 16, 128)  # clients at once; the last is more than the server admits
GROUND = {"Київ": 1550, "Львів": 1310, "Дніпро": 1340, "Яремча": 1530}  # annex Е, Pa
FACTOR = {1: 0.24, 10: 0.69, 50: 1.00, 100: 1.14, 500: 1.44}  # table 8.1
SNOW = {"calc": "dbn_loads.snow", "want": ["S_m"], "date": "2019-01-01"}


def roof(chance):
    """Inputs, and their S_m; None for those that must be refused."""
    city, period, alpha = chance.choice(list(GROUND)), chance.choice([*FACTOR, 900]), chance.uniform(0, 59)
    given = {"city": city, "T": period, "alpha": alpha, "altitude": 180}
    return given, FACTOR[period] * GROUND[city] * min(1, (60 - alpha) / 35) if period in FACTOR else None


def agrees(found, expected):
    return found is expected if None in (found, expected) else math.isclose(found, expected, rel_tol=1e-9)


def calculation(chance):
    given, expected = roof(chance)

    def is_right(status, answer):
        if expected is None:
            return status == 422 and answer["error"]["code"] == "out_of_range"
        return status == 200 and answer["given"] == given and agrees(answer["results"]["S_m"]["value"], expected)

    return "POST", "/api/v1/calculate", SNOW | {"given": given}, is_right


def batch(chance):
    rows, expected = zip(*(roof(chance) for _ in range(20)), strict=True)

    def is_right(status, answer):
        found = [row["S_m"] for row in answer.get("rows", ())]
        return status == 200 and len(found) == len(rows) and all(map(agrees, found, expected))

    return "POST", "/api/v1/batch", SNOW | {"rows": rows}, is_right


def cheapest():
    return "GET", "/api/v1", None, lambda status, answer: status == 200 and "limits" in answer


def client(port, requests):
    connection, outcomes = http.client.HTTPConnection("127.0.0.1", port, timeout=120), Counter()
    for method, path, body, is_right in requests:
        connection.request(method, path, body and json.dumps(body).encode(), {"Content-Type": "application/json"})
        response = connection.getresponse()
        answer = json.loads(response.read())
        outcomes["busy" if response.status == 429 else "right" if is_right(response.status, answer) else "wrong"] += 1
    connection.close()
    return outcomes


def load(port, requests, clients):
    """The outcomes, and the answers a second."""
    start = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        outcomes = sum(pool.map(lambda number: client(port, requests[number::clients]), range(clients)), Counter())
    return outcomes, outcomes["right"] / (time.perf_counter() - start)


def main():
    chance, failed = random.Random(1), False
    words = [sys.executable, "-m", "normtrace", "serve", "--port", "0", "--json", "--no-open"]
    with subprocess.Popen(words, stdout=subprocess.PIPE) as server:
        try:
            port = urlsplit(json.loads(server.stdout.readline())["url"]).port
            rules_are_read = ("GET", "/api/v1/packs", None, lambda status, _: status == 200)
            client(port, [rules_are_read, calculation(chance), batch(chance)])
            _, floor = load(port, [cheapest()] * REQUESTS, 1)
            print("clients   right   wrong    busy  answers/s  time per answer, to that of GET /api/v1")
            for clients in ROUNDS:
                requests = [(batch if chance.random() < 0.05 else calculation)(chance) for _ in range(REQUESTS)]
                outcomes, rate = load(port, requests, clients)
                counts = "".join(f"{outcomes[kind]:8}" for kind in ("right", "wrong", "busy"))
                print(f"{clients:7}{counts}{rate:11.0f}  {floor / rate if rate else math.inf:.1f}")
                failed |= bool(outcomes["wrong"] or (outcomes["busy"] and clients < ROUNDS[-1]) or not rate)
        finally:
            server.terminate()
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
