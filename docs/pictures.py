"""Draws the picture under each example in tariffs.md. Run by `make pictures`."""

import re
import tempfile
from pathlib import Path

import mpsgen

DOCS = Path(__file__).parent

for text, picture in re.findall(r"```yaml\n([^`]*)```\n\n!\[.*?\]\((.*?)\)", (DOCS / "tariffs.md").read_text()):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "example.yaml")).write_text(text)
        mpsgen.curve(path, plot=DOCS / picture)
