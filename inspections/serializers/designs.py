from typing import Any

from rest_framework import serializers

from inspections.ifc import design

from .fields import Number


def _within(name: str, help_text: str) -> serializers.Field:
    low, high = design.RANGES[name]
    usual = getattr(design.Design, name, None)
    kind: Any = serializers.IntegerField if isinstance(usual, int) else Number
    given = {} if usual is None else {"default": usual}
    return kind(min_value=low, max_value=high, help_text=help_text, **given)


class DesignSerializer(serializers.Serializer):
    spans = serializers.ListField(
        child=_within("span", "In metres, between the supports' axes."),
        min_length=1,
        max_length=design.MAX_SPANS,
    )
    width_m = _within("width_m", "Over the kerbs.")
    kerb_m = _within("kerb_m", "The width of each kerb or footway.")
    section = serializers.ChoiceField(design.SECTIONS, default=design.Design.section)
    slab_m = _within("slab_m", "The slab's thickness.")
    girders = _within("girders", "Side by side.")
    girder_depth_m = _within("girder_depth_m", "Below the slab.")
    girder_width_m = _within("girder_width_m", "Of its widest part.")
    cross_girders = _within("cross_girders", "In each span.")
    piers = serializers.ChoiceField(design.PIERS, default=design.Design.piers)
    columns = _within("columns", "In each pier.")
    height_m = _within("height_m", "From the footings to the soffit.")
    abutments = serializers.ChoiceField(design.ABUTMENTS, default=design.Design.abutments)
    skew_deg = _within("skew_deg", "Positive if the left side lies further along.")
    form = serializers.ChoiceField(design.FORMS, default=design.Design.form)
    wall_m = _within(
        "wall_m", "The supports' thickness, in a frame, culvert or arch under the road."
    )
    cover_m = _within("cover_m", "The fill on a culvert.")
    rise_m = _within(
        "rise_m", "The rise of an arch under the road, or the height of a tied arch or truss."
    )
    arch_m = _within("arch_m", "An arch's thickness.")
    panels = _within("panels", "In each span of a truss, a tied arch or an open arch.")
