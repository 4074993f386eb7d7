from PIL import Image, ImageOps

from inspections.imaging import perceptual_hash, previews
from tests.support.files import image_bytes, shared
from tests.support.media import encoded


def likeness_of(folder, content):
    (folder / "in").write_bytes(content)
    return previews.make(folder / "in", folder).likeness


def test_real_photos_are_like_their_copies_and_unlike_each_other(tmp_path):
    paths = [*shared("photos/damage").iterdir(), *shared("inspection/photos").iterdir()]
    originals = [likeness_of(tmp_path, path.read_bytes()) for path in paths]
    copies = []
    for number, path in enumerate(paths):
        image = ImageOps.exif_transpose(Image.open(path)).convert("RGB")
        image.thumbnail((400, 400))
        turned = image.rotate(90 * number, expand=True)
        copies.append(likeness_of(tmp_path, encoded(turned, quality=60)))
    assert perceptual_hash.alike(copies, originals) == [{number} for number in range(len(paths))]


def test_blank_pictures_are_like_nothing(tmp_path):
    blank = likeness_of(tmp_path, image_bytes("grey"))
    assert perceptual_hash.alike([blank, b""], [blank, b""]) == [set(), set()]
