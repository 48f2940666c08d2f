"""Figures' captions as reStructuredText, for `snakemake --report`."""

import re
from collections.abc import Iterable
from pathlib import Path

from episur.analyses.rt.wording import rt_text
from episur.core.outputs import write_text
from episur.pages.document import Picture
from episur.pages.report.chapters import Chapter
from episur.pages.wording import page_text


def write_captions(chapters: Iterable[Chapter], language: str, folder: Path) -> None:
    text = page_text(language)
    captions = {
        f"latest-{name}": text(f"pictures.{name}.caption")
        for name in ("nowcast", "fits", "forecast", "curves")
    }
    captions["latest-rt"] = rt_text(language)("figure.caption")
    for chapter in chapters:
        ours = [b for each in chapter.extensions for b in each.blocks if isinstance(b, Picture)]
        for picture in (*chapter.pictures, *ours):
            captions[f"{chapter.name}-{picture.path.stem}"] = picture.caption
    for name, caption in captions.items():
        # Snakemake reads a caption as a Jinja template first, so braces are escaped too.
        write_text(re.sub(r"([\\*`_|{}%#])", r"\\\1", caption) + "\n", folder / f"{name}.rst")
