"""What the `tbm` rules can ask about an element."""

from inspections.enrichment.sources import Source
from inspections.enrichment.subjects import Subject, fact, question
from inspections.geometry.meshes import Body

from .tags import Tags, squeezed


class TunnelSubject(Subject):
    def __init__(self, source: Source, body: Body, tags: Tags) -> None:
        super().__init__(source, body)
        self.tags = tags
        #: The number of its ring, and how many elements that has.
        self.in_ring = (0, 0)

    @fact
    def tag(self) -> str:
        """The class that it is tagged with, such as IfcTbmShieldElement."""
        return self.tags.part

    @fact
    def tagged_in(self) -> str:
        """The property or attribute in which its class was found."""
        return self.tags.origin

    @fact
    def section(self) -> str:
        """The section that it is tagged with, such as IfcTbmHead."""
        return self.tags.section

    @fact
    def has_tags(self) -> bool:
        """Whether it is tagged with a class or a section."""
        return bool(self.tags)

    @question
    def tagged(self, *classes: str) -> bool:
        """Whether it is tagged with one of these. Letter case and spaces do not count."""
        return bool(self.tag) and squeezed(self.tag) in map(squeezed, classes)

    @fact
    def ring(self) -> int:
        """The number of the lining's ring that it lies in."""
        return self.in_ring[0]

    @fact
    def ring_parts(self) -> int:
        """How many elements its ring has. It is 0 outside a ring."""
        return self.in_ring[1]

    @fact
    def size_m(self) -> float:
        """The diagonal of its box."""
        return self.body.size if self.body.parts else 0.0
