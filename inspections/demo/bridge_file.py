"""The demo bridges' overview photos and documents, which are painted here and say so."""

import datetime
import io
import itertools
import random

from django.core.files.base import ContentFile
from PIL import Image, ImageDraw, ImageFilter, ImageFont

from inspections.actions.media import attachments
from inspections.actions.structures import structures
from inspections.models import InspectionStatus, Structure, User

_WIDTH, _HEIGHT = 1200, 800
_CONCRETE, _SHADE = (186, 183, 174), (128, 126, 121)


def fill_file(engineer: User, structure: Structure, crosses: str, width_m: float) -> None:
    structures.update_structure(
        engineer,
        structure,
        {},
        owner="Demo road authority",
        structural_type="Girder bridge",
        length_m=sum(structure.spans),
        width_m=width_m,
        load_class="40 t",
        crosses=crosses,
    )
    spans = len(structure.spans)
    attachments.add_attachment(
        engineer,
        structure,
        ContentFile(_view(spans, structure.pk), "south-generated.jpg"),
        caption="From the south",
        date=datetime.date(2021, 6, 15),
    )
    attachments.add_attachment(
        engineer,
        structure,
        ContentFile(_old_report(structure.name), "report-1998-generated.pdf"),
        caption="Inspection report of 1998",
        date=datetime.date(1998, 9, 3),
    )
    if draft := structure.inspections.filter(status=InspectionStatus.DRAFT).first():
        photo = ContentFile(_view(spans, -structure.pk), "north-generated.jpg")
        attachments.add_attachment(
            engineer, structure, photo, inspection=draft, caption="From the north", date=draft.date
        )


def _view(spans: int, seed: int) -> bytes:
    """Paint a girder bridge over a stream, seen from the side."""
    chance = random.Random(seed)
    sky = Image.linear_gradient("L").resize((_WIDTH, _HEIGHT))
    image = Image.composite(
        Image.new("RGB", sky.size, (255, 255, 250)), Image.new("RGB", sky.size, "#8fb8de"), sky
    )
    draw = ImageDraw.Draw(image)
    for _tree in range(260):
        x, y, size = chance.uniform(0, _WIDTH), chance.uniform(270, 520), chance.uniform(25, 60)
        light = chance.randint(0, 45)
        draw.circle((x, y), size, (58 + light, 96 + light, 56 + light // 2))
    image = image.filter(ImageFilter.GaussianBlur(5))
    draw = ImageDraw.Draw(image)
    draw.rectangle((0, 540, _WIDTH, _HEIGHT), (112, 138, 78))
    draw.polygon([(520, 540), (680, 540), (940, _HEIGHT), (260, _HEIGHT)], (104, 139, 158))
    supports = [170 + 860 * number / spans for number in range(spans + 1)]
    for x in supports:
        draw.rectangle((x - 28, 400, x + 28, 600), _CONCRETE)
        draw.rectangle((x - 28, 400, x + 28, 436), _SHADE)
    for edge, foot in ((0, 190), (_WIDTH, 1010)):
        top = (edge + 3 * foot) / 4
        draw.polygon([(edge, 370), (top, 370), (foot, 620), (edge, 690)], (96, 126, 68))
    for left, right in itertools.pairwise(supports):
        draw.rectangle((left - 26, 362, right + 26, 416), (160, 158, 151))
    draw.rectangle((0, 344, _WIDTH, 368), _CONCRETE)
    for x in range(10, _WIDTH, 24):
        draw.line((x, 300, x, 344), (82, 92, 100), 2)
    draw.line((0, 300, _WIDTH, 300), (82, 92, 100), 5)
    label = "Generated picture, not a real structure"
    draw.text((20, _HEIGHT - 44), label, "white", ImageFont.load_default(24))
    return _encoded(image, "JPEG")


def _old_report(name: str) -> bytes:
    page = Image.new("L", (827, 1169), "white")
    lines = ["Inspection report, 3 September 1998", name, "Generated for the demo."]
    ImageDraw.Draw(page).text((90, 110), "\n\n".join(lines), 0, ImageFont.load_default(28))
    return _encoded(page, "PDF")


def _encoded(image: Image.Image, kind: str) -> bytes:
    image.save(output := io.BytesIO(), kind)
    return output.getvalue()
