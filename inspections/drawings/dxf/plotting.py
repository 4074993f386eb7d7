"""Turn a layout's entities into paths, and a window on those into a PDF."""

import colorsys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from ezdxf.addons import acadctb
from ezdxf.addons.drawing import Frontend, RenderContext, config
from ezdxf.addons.drawing.backend import Backend, BkPath2d, BkPoints2d, ImageData
from ezdxf.addons.drawing.properties import BackendProperties, Properties
from ezdxf.entities import DXFGraphic, Viewport
from ezdxf.layouts import Layout
from ezdxf.math import Vec2
from ezdxf.path import Command
from numpy.typing import NDArray

from inspections.messages import BadInput, gettext_noop

#: Blocks within blocks can make billions of a small file.
MAX_SHAPES = 2_000_000
_TEXTS = {"TEXT", "MTEXT", "ATTRIB", "ATTDEF"}
#: Line weights are in millimetres of paper, and the model has none. This is the length of A2.
_PAPER_MM = 594
_THINNEST_PX = 1.5
#: The luminance above which a line or a letter is hard to see on white.
_LIGHTEST = 0.45
_CONFIGURATION = config.Configuration(
    background_policy=config.BackgroundPolicy.WHITE,
    # An image is a path on its author's machine, which must not be looked for on ours.
    image_policy=config.ImagePolicy.RECT,
    hatching_timeout=5,
)


@dataclass(slots=True)
class Shape:
    points: NDArray[np.float64]
    #: PDF operators with a place for each coordinate.
    operators: str
    colour: str
    #: None if it is filled.
    weight_mm: float | None
    is_text: bool
    #: The entity of the layout, or of the model seen through it, that this is a part of.
    entity: DXFGraphic


class Plot:
    """All shapes of one layout, in the order in which they are drawn."""

    def __init__(self, layout: Layout, model: "Plot | None" = None) -> None:
        """With the `model`, each viewport draws only what it looks at."""
        recorder = _Recorder()
        context = RenderContext(layout.doc, ctb=acadctb.new_ctb(), export_mode=True)
        frontend = _Plotter(context, recorder, _CONFIGURATION)
        frontend.model = model
        frontend.draw_layout(layout)
        self.shapes = recorder.shapes
        corners = [(*shape.points.min(axis=0), *shape.points.max(axis=0)) for shape in self.shapes]
        #: Left, bottom, right and top of each shape.
        self.boxes: NDArray[np.float64] = np.array(corners, float).reshape(-1, 4)

    def within(self, window: Sequence[float]) -> NDArray[np.intp]:
        """Return the indexes of the shapes that reach into the window."""
        reaches = (self.boxes[:, :2] <= window[2:]) & (self.boxes[:, 2:] >= window[:2])
        return np.flatnonzero(reaches.all(axis=1))

    def as_pdf(self, window: Sequence[float], width: int, height: int) -> bytes:
        """Return a PDF of one page, whose points are the window's pixels."""
        scale = np.array([width, height]) / np.subtract(window[2:], window[:2])
        pixels_per_mm = max(width, height) / _PAPER_MM
        content = ["1 J 1 j"]
        for index in self.within(window):
            shape = self.shapes[index]
            # Far beyond the page, PDFium's single precision gives out.
            places = ((shape.points - window[:2]) * scale).clip(-1e9, 1e9)
            path = shape.operators % tuple(places.ravel())
            is_ink = shape.is_text or shape.weight_mm is not None
            colour = "{:.3f} {:.3f} {:.3f}".format(*_on_white(shape.colour, is_ink=is_ink))
            if shape.weight_mm is None:
                # A see-through fill must not hide what it lies on, so it is multiplied with that.
                blend = "/Tint gs" if shape.colour[7:].lower() not in ("", "ff") else ""
                content.append(f"q {blend} {colour} rg {path} {'f' if shape.is_text else 'f*'} Q")
            else:
                weight = max(_THINNEST_PX, shape.weight_mm * pixels_per_mm)
                content.append(f"{colour} RG {weight:.2f} w {path} S")
        return _pdf("\n".join(content).encode(), width, height)


def _on_white(colour: str, *, is_ink: bool) -> tuple[float, ...]:
    """Darken the lines and text that paper would lose, as colours are chosen on a black screen."""
    red, green, blue, opacity = (part / 255 for part in bytes.fromhex(f"{colour[1:]}ff"[:8]))
    if not is_ink:
        return tuple(1 - opacity * (1 - part) for part in (red, green, blue))
    if colorsys.rgb_to_hsv(red, green, blue)[1] < 0.05 and red > 0.94:
        return 0, 0, 0
    luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    return tuple(part * _LIGHTEST / max(luminance, _LIGHTEST) for part in (red, green, blue))


def _pdf(content: bytes, width: int, height: int) -> bytes:
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 %d %d]/Contents 4 0 R" % (width, height)
        + b"/Resources<</ExtGState<</Tint<</BM/Multiply>>>>>>>>",
        b"<</Length %d>>stream\n%b\nendstream" % (len(content), content),
    ]
    file, table = bytearray(b"%PDF-1.4\n"), b"xref\n0 5\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(file)
        file += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    return bytes(
        file + table + b"trailer<</Size 5/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF" % len(file)
    )


def window_of(viewport: Viewport) -> tuple[float, float, float, float] | None:
    """Return the box of the model that a viewport looks at, if it looks from above."""
    try:
        return viewport.get_modelspace_limits() if viewport.is_top_view else None
    except (ValueError, ZeroDivisionError):
        return None


class _Plotter(Frontend):
    model: Plot | None = None
    _in_sight: set[DXFGraphic] | None = None

    def draw_viewport(self, vp: Viewport) -> None:
        if self.model and (window := window_of(vp)):
            self._in_sight = {self.model.shapes[at].entity for at in self.model.within(window)}
            super().draw_viewport(vp)

    def draw_entities_callback(self, ctx: RenderContext, entities: Iterable[DXFGraphic]) -> None:
        in_sight = (entity for entity in entities if entity in (self._in_sight or ()))
        super().draw_entities_callback(ctx, in_sight)

    def draw_entity(self, entity: DXFGraphic, properties: Properties) -> None:
        """One malformed entity does not cost the sheet."""
        try:
            super().draw_entity(entity, properties)
        except (BadInput, MemoryError):
            raise
        except Exception:
            self.pipeline.exit_entity(entity)


_MOVE, _LINE, _CURVE = "%.2f %.2f m ", "%.2f %.2f l ", "%.2f %.2f %.2f %.2f %.2f %.2f c "


class _Recorder(Backend):
    def __init__(self) -> None:
        super().__init__()
        self.shapes: list[Shape] = []

    def _add(self, points: Any, operators: str, pen: BackendProperties, *, is_filled: bool) -> None:
        places = np.array(points, float)
        if len(places) < 2 or not np.isfinite(places).all():
            return
        if len(self.shapes) >= MAX_SHAPES:
            raise BadInput(
                gettext_noop("The DXF file has more than %(limit)d lines. Plot it to PDF instead."),
                limit=MAX_SHAPES,
            )
        is_text = is_filled and self.entity_stack[-1][0].dxftype() in _TEXTS
        weight = None if is_filled else pen.lineweight
        self.shapes.append(
            Shape(places, operators, pen.color, weight, is_text, self.entity_stack[0][0])
        )

    def draw_point(self, pos: Vec2, properties: BackendProperties) -> None:
        self.draw_line(pos, pos, properties)

    def draw_line(self, start: Vec2, end: Vec2, properties: BackendProperties) -> None:
        self.draw_solid_lines([(start, end)], properties)

    def draw_solid_lines(
        self, lines: Iterable[tuple[Vec2, Vec2]], properties: BackendProperties
    ) -> None:
        ends = [(end.x, end.y) for line in lines for end in line]
        self._add(ends, (_MOVE + _LINE) * (len(ends) // 2), properties, is_filled=False)

    def draw_path(self, path: BkPath2d, properties: BackendProperties) -> None:
        self._add(*_spelled([path]), properties, is_filled=False)

    def draw_filled_paths(self, paths: Iterable[BkPath2d], properties: BackendProperties) -> None:
        self._add(*_spelled(paths), properties, is_filled=True)

    def draw_filled_polygon(self, points: BkPoints2d, properties: BackendProperties) -> None:
        operators = _MOVE + _LINE * (len(points) - 1)
        # The mask behind a text is white, and must not be taken for white lettering.
        count = len(self.shapes)
        self._add(points.np_vertices(), operators, properties, is_filled=True)
        for shape in self.shapes[count:]:
            shape.is_text = False

    def draw_image(self, image_data: ImageData, properties: BackendProperties) -> None:
        """The configuration draws only an image's frame."""

    def set_background(self, color: str) -> None:
        """Paper is white."""

    def clear(self) -> None:
        self.shapes.clear()


def _spelled(paths: Iterable[BkPath2d]) -> tuple[list[Any], str]:
    """Return the points of these paths, and the operators that take them in that order."""
    points, operators = [], []
    for path in filter(len, paths):
        vertices = iter(path.np_vertices())
        points.append(next(vertices))
        operators.append(_MOVE)
        for command in path.command_codes():
            if command == Command.CURVE4_TO:
                points += [next(vertices), next(vertices), next(vertices)]
                operators.append(_CURVE)
            elif command == Command.CURVE3_TO:
                start, control, end = points[-1], next(vertices), next(vertices)
                points += [(start + 2 * control) / 3, (end + 2 * control) / 3, end]
                operators.append(_CURVE)
            else:
                points.append(next(vertices))
                operators.append(_MOVE if command == Command.MOVE_TO else _LINE)
    return points, "".join(operators)
