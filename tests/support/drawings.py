"""Make drawings' files, and add them to a structure."""

import io
import struct
import zlib

from PIL import Image, ImageDraw

from inspections.drawings.child import reader_of
from inspections.jobs.runner import run_job


def sheet(size=(1200, 800), mode="L"):
    """A white page with a frame, and a black square in its top left quarter."""
    image = Image.new("L", size, 255)
    pen, (width, height) = ImageDraw.Draw(image), size
    pen.rectangle((10, 10, width - 11, height - 11), outline=0, width=2)
    pen.rectangle((0.1 * width, 0.1 * height, 0.3 * width, 0.3 * height), fill=0)
    return image.convert(mode)


def saved(image, format="PNG", **options):
    output = io.BytesIO()
    image.save(output, format, **options)
    return output.getvalue()


def claiming_size(width, height):
    """The start of a PNG of this size."""
    content = saved(Image.new("1", (8, 8)))
    header = b"IHDR" + struct.pack(">II", width, height) + content[24:29]
    return content[:12] + header + struct.pack(">I", zlib.crc32(header)) + content[33:]


def pages_of(folder, content):
    """Run a reader in this process. Return each page with its whole picture."""
    (path := folder / "drawing").write_bytes(content)
    reader, found = reader_of(path), []
    for page in reader.pages():
        bands = list(reader.draw(page).bands)
        picture = Image.new(bands[0].mode, (page.width, page.height))
        for index, band in enumerate(bands):
            picture.paste(band, (0, index * bands[0].height))
        assert sum(band.height for band in bands) == page.height
        found.append((page, picture))
    return found


def tone_at(picture, u, v):
    x, y = int(u * picture.width), int(v * picture.height)
    return picture.crop((x, y, x + 1, y + 1)).convert("L").getpixel((0, 0))


def dark_corner(picture):
    """Say where the square of `sheet` is, on paper that must be white."""
    corners = {"top left": (0.2, 0.2), "top right": (0.8, 0.2)}
    corners |= {"bottom left": (0.2, 0.8), "bottom right": (0.8, 0.8)}
    tones = {name: tone_at(picture, *place) for name, place in corners.items()}
    assert sorted(round(tone / 40) for tone in tones.values()) in ([0, 6, 6, 6], [1, 6, 6, 6]), (
        tones
    )
    return min(tones, key=tones.get)


def add_drawings(caller, structure, content=None, name="plan.png", **fields):
    """Upload a file, run its job, and return its drawings."""
    path = f"structures/{structure}/drawings/"
    job = caller.upload(path, content or saved(sheet()), name, **fields)["job"]
    run_job.call(job)
    ended = caller.get(f"jobs/{job}/")
    assert ended["status"] == "done", ended
    return [caller.get(f"drawings/{pk}/") for pk in ended["result"]["drawings"]]


def add_drawing(caller, structure, content=None, name="plan.png", **fields):
    (drawing,) = add_drawings(caller, structure, content, name, **fields)
    return drawing


def locked_pdf():
    """A PDF whose password is not the empty one."""
    digest = b"<" + b"ab" * 32 + b">"
    lock = b"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O%b/U%b>>/ID[<01><01>]" % (digest, digest)
    return saved(sheet((60, 40)), "PDF").replace(b"/Root", lock + b"/Root")
