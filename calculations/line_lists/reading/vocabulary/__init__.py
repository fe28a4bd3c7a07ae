"""The words of line lists, from one file for each language."""

import re
import tomllib
from collections import defaultdict
from functools import cache
from pathlib import Path

Spellings = dict[str, list[str]]


@cache
def _sections() -> dict[str, Spellings]:
    merged: dict[str, Spellings] = defaultdict(lambda: defaultdict(list))
    for path in sorted(Path(__file__).parent.glob("*.toml")):
        for section, entries in tomllib.loads(path.read_text(encoding="utf-8")).items():
            for key, spellings in entries.items():
                merged[section][key] += spellings
    return merged


@cache
def patterns(section: str) -> dict[str, re.Pattern[str]]:
    """Each finds whole words in a text that has been `simplified`, the longest first."""
    return {
        key: re.compile(rf"\b(?:{'|'.join(sorted(spellings, key=len, reverse=True))})\b".replace("*", r"\w*"))
        for key, spellings in _sections().get(section, {}).items()
    }


def says(key: str, words: str) -> bool:
    """A cell, `simplified`, is wholly one of these."""
    return bool(patterns("cells")[key].fullmatch(words))


def mentions(key: str, words: str) -> bool:
    return bool(patterns("cells")[key].search(words))
