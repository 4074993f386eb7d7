"""Make drawings' files, and add them to a structure."""

import io

from PIL import Image, ImageDraw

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
