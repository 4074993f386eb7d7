"""Two findings that were photographed and given a class on the phone, and wait for a place."""

from django.core.files.base import ContentFile

from inspections.actions.core.observations import Details
from inspections.actions.media import photos
from inspections.actions.record import finding_ratings
from inspections.models import Structure, User

#: Each one's type, element, description, class, and what `images.paint` shows of it.
_FOUND = [
    ("1201", "Span 2, girder 3", "A fine crack at mid-span.", 2, "crack"),
    ("L2.5", "Abutment 2, bearing 1", "Rust runs down from the bearing.", 3, "rust"),
]


def record_unplaced(inspector: User, structure: Structure) -> None:
    from .images import paint

    draft = structure.inspections.latest("date")
    for seed, (code, name, description, rating, picture) in enumerate(_FOUND, 40):
        element = structure.elements.get(name=name).global_id
        details: Details = {"type": code, "element": element, "description": description}
        seen, _is_new = finding_ratings.record_once(inspector, draft, details, "", rating)
        photo = ContentFile(
            paint(picture, rating / 5, seed), f"generated-{seen.finding.number}.jpg"
        )
        photos.add_photo(inspector, seen, photo)
