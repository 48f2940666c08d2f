import hashlib
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from episur.core.errors import InputError
from episur.ingest.sources import download
from episur.ingest.sources.download import PinnedSource, fetch, load_sources

BODY = b"date,cases\n2020-03-01,1\n"
SOURCE = PinnedSource(
    "a/b.csv", "owner/name", "abc", "data/b c.csv", hashlib.sha256(BODY).hexdigest(), "MIT"
)
WRONG_BODIES = {
    "cut": BODY[:9],
    "cut unannounced": BODY[:9],
    "cut by a proxy": BODY[:9],
    "altered": BODY.upper(),
    "page": b"\n<!DOCTYPE html><html><body>Sign in to the hotel's network</body></html>",
}


class Publisher(BaseHTTPRequestHandler):
    """Gives the answers in `server.script` in turn."""

    def do_GET(self):
        self.server.asked.append(self.path)
        answer = self.server.script.pop(0)
        if answer == "silent":
            self.server.done.wait(10)
            return
        self.send_response(answer if isinstance(answer, int) else 200)
        body = WRONG_BODIES.get(answer, BODY)
        if answer != "cut unannounced":
            self.send_header("Content-Length", str(len(BODY if answer == "cut" else body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Publisher) as server:
        server.asked, server.done = [], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.done.set()
        server.shutdown()


def test_a_busy_or_cut_transfer_is_tried_again(server, tmp_path):
    server.script = [503, "cut", 200]
    fetch(SOURCE, tmp_path / "b.csv", base_url=server.url, pause=0)
    assert (tmp_path / "b.csv").read_bytes() == BODY
    assert server.asked == ["/owner/name/abc/data/b%20c.csv"] * 3


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (["altered", "altered"], "not the pinned"),
        ([404], "404"),
        ([503, 503], "503"),
        (["cut", "cut"], "cut short"),
        (["silent", "silent"], "silent for 0.2 s"),
    ],
)
def test_a_failed_download_leaves_the_earlier_file_whole(server, tmp_path, script, cause):
    server.script, out = list(script), tmp_path / "b.csv"
    out.write_text("earlier")
    timeout = 0.2 if "silent" in script else 30
    with pytest.raises(InputError, match=cause):
        fetch(SOURCE, out, base_url=server.url, timeout=timeout, retries=1, pause=0)
    assert len(server.asked) <= len(script)
    assert list(tmp_path.iterdir()) == [out]
    assert out.read_text() == "earlier"


@pytest.mark.parametrize("answer", ["page", "cut unannounced", "cut by a proxy"])
def test_a_web_page_or_a_cut_body_is_tried_again(server, tmp_path, answer):
    server.script = [answer, 200]
    fetch(SOURCE, tmp_path / "b.csv", base_url=server.url, pause=0)
    assert (tmp_path / "b.csv").read_bytes() == BODY


@pytest.mark.parametrize(("answer", "cause"), [("page", "web page"), ("cut unannounced", "cut")])
def test_the_advice_for_a_bad_transfer_is_not_to_change_the_pin(server, tmp_path, answer, cause):
    server.script = [answer] * 3
    with pytest.raises(InputError, match=f"{cause}.*try again later") as refusal:
        fetch(SOURCE, tmp_path / "b.csv", base_url=server.url, retries=2, pause=0)
    assert "sources.yaml" not in str(refusal.value)
    assert (len(server.asked), list(tmp_path.iterdir())) == (3, [])


def test_a_file_placed_by_hand_must_have_the_pinned_hash(save):
    assert download.check_pin(SOURCE, save(BODY)) == SOURCE.sha256
    with pytest.raises(InputError, match=r"not the pinned.*Delete it"):
        download.check_pin(SOURCE, save(BODY + b"\n"))


def test_a_mirror_is_checked_like_a_download_and_the_server_is_not_asked(server, save, tmp_path):
    out, where = tmp_path / "out.csv", {"mirror": tmp_path, "base_url": server.url}
    with pytest.raises(InputError, match="mirror"):
        fetch(SOURCE, out, **where)
    save(BODY + b"\n", "a/b.csv")
    with pytest.raises(InputError, match="not the pinned"):
        fetch(SOURCE, out, **where)
    save(BODY, "a/b.csv")
    fetch(SOURCE, out, **where)
    assert (out.read_bytes(), server.asked) == (BODY, [])


@pytest.mark.parametrize("content", ["", "a: [", "a: {file: x}"])
def test_a_malformed_list_of_sources_is_bad_input(save, content):
    with pytest.raises(InputError, match="source"):
        load_sources(save(content))
