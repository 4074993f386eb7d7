"""Draw and scale the pictures, or typeset. It runs in a child, on a folder with `content.json`."""

import json
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from inspections.child_process import Record, Send, serve

#: About 250 dots an inch at the size that a photo is printed.
_PHOTO_PIXELS = (860, 860)
#: Asks Typst for the page and the height at which each tracked entry begins.
_STARTS = "query(<entry>).map(it => it.location().position()).map(at => (at.page, at.y.pt()))"


def _scale(source: str, target: Path) -> None:
    from PIL import Image

    if target.suffix == ".png":
        shutil.copy(source, target)
        return
    with Image.open(source) as image:
        image.draft("RGB", (_PHOTO_PIXELS[0], 1))
        image.thumbnail(_PHOTO_PIXELS)
        image.save(target, quality=80)


def _cut_out(described: Record, target: Path) -> None:
    from inspections.drawings.cut_outs import CutOut

    CutOut(**described).picture().save(target, quality=60, optimize=True)


def _lay_out(sheet: Record, name: str, folder: Path) -> Record | None:
    from .marked_pages import lay_out

    return lay_out(sheet, name, folder) if sheet["drawing"] else None


def _prepare_pictures(folder: Path, send: Send) -> Record:
    content = json.loads((folder / "content.json").read_text("utf-8"))
    files, views = content["files"], None
    with ThreadPoolExecutor(2) as pool:
        scaled = [pool.submit(_scale, path, folder / name) for name, path in files.items()]
        cut_outs = content.get("cut_outs", {}).items()
        scaled += [pool.submit(_cut_out, described, folder / name) for name, described in cut_outs]
        sheets = enumerate(content.get("sheet_marks", []))
        layouts = [_lay_out(sheet, f"sheet-{number}.jpg", folder) for number, sheet in sheets]
        if "marks" in content:
            from .drawings import draw

            views = draw(content["chunks"], content["marks"], folder, content["decimal_mark"])
        for done, picture in enumerate(scaled, 1):
            picture.result()
            send({"fraction": done / len(scaled)})
    return {"views": views, "layouts": layouts}


def _typeset(folder: Path, template: str, target: str, *, is_part: bool) -> Record:
    import font_source_sans_pro
    import typst

    for file in Path(__file__).parent.glob("*.typ"):
        shutil.copy(file, folder)
    fonts = Path(font_source_sans_pro.__file__).with_name("files")
    compiler = typst.Compiler(folder / template, root=folder, font_paths=[fonts])
    # Tags do not come along when a part's pages are placed.
    compiler.compile(output=folder / target, pdf_tags=not is_part)
    return {"starts": json.loads(compiler.eval(_STARTS))} if is_part else {}


def _work(send: Send) -> None:
    folder, step, *names = sys.argv[1:]
    if step == "pictures":
        send(_prepare_pictures(Path(folder), send))
    else:
        send(_typeset(Path(folder), *names, is_part=step == "part"))


if __name__ == "__main__":
    serve(_work)
