"""The JSON API beside the library, and the server's memory under load: `python benchmarks/web.py [REQUESTS]`."""

import http.client
import signal
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import urlencode, urlsplit

from _timing import Figure, command, medians_s, report, scratch

import selector

CLIENTS = 8
DUTY = {"radial": "3.2 kN", "axial": "1.8 kN", "speed": "650", "life": "10000 h", "bore": "40 mm"}


def ask(connection: http.client.HTTPConnection, address: str) -> None:
    connection.request("GET", address)
    response = connection.getresponse()
    if not response.read() or response.status != 200:
        raise RuntimeError(f"{address} gave status {response.status}")


def load(host: str, numbers: range) -> None:
    """Every duty differs. One request in four is for a page, whose last results the server keeps."""

    def client(first: int) -> None:
        with closing(http.client.HTTPConnection(host)) as connection:
            for number in numbers[first::CLIENTS]:
                path = "/bearing" if number // CLIENTS % 4 == 0 else "/api/bearing"
                ask(connection, f"{path}?{urlencode(DUTY | {'radial': f'{2000 + number / 10} N'})}")

    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(client, range(CLIENTS)))


def resident_mb(pid: int) -> float:
    if sys.platform == "linux":
        with open(f"/proc/{pid}/status") as status:
            return next(int(line.split()[1]) for line in status if line.startswith("VmRSS")) * 1024 / 1e6
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) * 1024 / 1e6


def figures(requests: int) -> Iterator[Figure]:
    with (
        scratch(),
        subprocess.Popen(command("serve --port 0 --no-browser"), stdout=subprocess.PIPE, text=True) as server,
    ):
        try:
            host = urlsplit(next(word for word in server.stdout.readline().split() if word.startswith("http"))).netloc
            with closing(http.client.HTTPConnection(host)) as connection:
                works = (
                    lambda: ask(connection, f"/api/bearing?{urlencode(DUTY)}"),
                    lambda: selector.select_bearing(**DUTY),
                )
                medians_s(*works[::-1], rounds=3)
                api_s, library_s = medians_s(*works, rounds=60)
            detail = f"{1000 * api_s:.0f} ms and {1000 * library_s:.0f} ms"
            yield Figure("A selection through the API", api_s / library_s, "times the library", 1.5, detail=detail)
            sizes_mb, step = [], requests // 10
            for start in range(0, requests, step):
                load(host, range(start, start + step))
                sizes_mb.append(resident_mb(server.pid))
            name = f"Memory after {requests:,} requests from {CLIENTS} clients"
            detail = ", ".join(f"{size:.0f}" for size in sizes_mb) + " MB, after each tenth"
            yield Figure(name, sizes_mb[-1] / sizes_mb[1], "times that after the first fifth", 1.1, detail=detail)
        finally:
            server.send_signal(signal.SIGTERM)


if __name__ == "__main__":
    report(figures(int(sys.argv[1]) if sys.argv[1:] else 10_000))
