"""Reads forms, links and sheets as a user's own programs would, with none of the project's code."""

import csv
import io
import re
from html import unescape
from html.parser import HTMLParser
from urllib.parse import parse_qs, urlencode, urlsplit

from python_calamine import CalamineWorkbook

PRODUCTS = "/admin/materials/product/"


class _Forms(HTMLParser):
    """Each form as the pairs that a browser would send."""

    def __init__(self):
        super().__init__()
        self.forms, self.select, self.has_value, self.multiple = [], None, False, False

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append([])
        elif tag == "select":
            self.select, self.has_value = given["name"], "multiple" in given
            self.multiple = self.has_value
        elif tag == "option" and self.select and ("selected" in given or not self.has_value):
            if self.has_value and not self.multiple:
                self.forms[-1].pop()
            self.forms[-1].append([self.select, given.get("value")])
            self.has_value = True
        elif tag == "textarea":
            self.forms[-1].append([given["name"], None])
        elif tag == "input" and "name" in given and given.get("type") != "submit":
            if given.get("type") not in ("checkbox", "radio"):
                self.forms[-1].append([given["name"], given.get("value", "")])
            elif "checked" in given:
                self.forms[-1].append([given["name"], given.get("value", "on")])

    def handle_data(self, data):
        if self.forms and self.forms[-1] and self.forms[-1][-1][1] is None:
            self.forms[-1][-1][1] = data.strip()

    def handle_endtag(self, tag):
        self.handle_data("")
        if tag == "select":
            self.select = None


def submit(visitor, url, changes):
    """Sends the page's largest form as it stands, but for the changes. Returns the address that it leads to."""
    page = _Forms()
    page.feed(visitor.get(url).decode())
    pairs = [(name, value) for name, value in max(page.forms, key=len) if name not in changes]
    with visitor.opener.open(url, urlencode([*pairs, *changes.items()]).encode(), timeout=60) as response:
        return response.url


def text_of(page):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", page.decode())).split())


def row_links(page):
    """The links from a sized list to single calculations, by the tags of their lines."""
    links = map(unescape, re.findall(r'href="([^"]+)"', page.decode()))
    return {tag: link for link in links for tag in parse_qs(urlsplit(link).query).get("tag", ())}


def admin_address(visitor, server, slug):
    """Where the product is edited, without the page's name."""
    found = visitor.get(f"{server.url}{PRODUCTS}?slug={slug}").decode()
    return server.url + re.search(rf"({PRODUCTS}\d+/)change/", found)[1]


def cells(content):
    """The rows of a CSV or XLSX file, with numbers as numbers."""
    if content.startswith(b"PK"):
        return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
    return [
        [float(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell for cell in row]
        for row in csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))
    ]


def results(content):
    """A sized list. Of each message, whose wording may change, it keeps only whether there is one."""
    headings, *rows = cells(content)
    at = headings.index("message")
    return [headings, *([*row[:at], bool(row[at]), *row[at + 1 :]] for row in rows)]
