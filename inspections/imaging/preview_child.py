"""Write previews, and say what the file holds. Runs as a `child_process.ReusedChild`."""

from pathlib import Path

from PIL import Image

from inspections.child_process import Record, serve_requests

from . import decode, pdf, video
from .perceptual_hash import GRID
from .previews import SIZES


def write_previews(request: Record) -> Record:
    original, longest = Path(request["original"]), SIZES["preview"]
    if request["kind"] == "video":
        picture, facts = video.read_poster(original, longest)
    elif request["kind"] == "document":
        picture, facts = pdf.read_page(original, request["page"], longest)
    else:
        picture, facts = decode.read_preview(original, longest)
    if request.get("must_be_whole"):
        decode.check_whole(original, picture)
    picture.save(request["preview"], quality=87)
    picture.thumbnail((SIZES["thumbnail"], SIZES["thumbnail"]))
    picture.save(request["thumbnail"], quality=87)
    grid = picture.convert("L").resize((GRID, GRID), Image.Resampling.BICUBIC)
    return {**facts, "likeness": grid.tobytes().hex()}


if __name__ == "__main__":
    serve_requests(write_previews)
