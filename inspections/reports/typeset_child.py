"""Draw, scale the photos and typeset. It runs in a child, on a folder with `content.json`."""

import json
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from inspections.child_process import Send, serve

#: About 250 dots an inch at the size that a photo is printed.
_PHOTO_PIXELS = (860, 860)


def _scale(source: str, target: Path) -> None:
    from PIL import Image

    if target.suffix == ".png":
        shutil.copy(source, target)
        return
    with Image.open(source) as image:
        image.draft("RGB", (_PHOTO_PIXELS[0], 1))
        image.thumbnail(_PHOTO_PIXELS)
        image.save(target, quality=80)


def _typeset(send: Send) -> None:
    import font_source_sans_pro
    import typst

    from .drawings import draw

    folder, template = Path(sys.argv[1]), sys.argv[2]
    content = json.loads((folder / "content.json").read_text("utf-8"))
    with ThreadPoolExecutor(2) as pool:
        scaled = [
            pool.submit(_scale, path, folder / name) for name, path in content.pop("files").items()
        ]
        if "marks" in content:
            content["views"] = draw(
                content.pop("chunks"), content.pop("marks"), folder, content["decimal_mark"]
            )
        for one in scaled:
            one.result()
    (folder / "content.json").write_text(json.dumps(content), "utf-8")
    for name in (template, "common.typ"):
        shutil.copy(Path(__file__).with_name(name), folder)
    fonts = Path(font_source_sans_pro.__file__).with_name("files")
    typst.compile(folder / template, folder / "document.pdf", root=folder, font_paths=[fonts])
    send({"done": True})


if __name__ == "__main__":
    serve(_typeset)
