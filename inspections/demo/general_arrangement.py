"""Draw the sheet of the demo's bridge without a model: two spans on four girders, over a brook.

Places are in metres: x east from the west bearings, y north from the bridge's axis, and z up from
the road. `ELEVATION.uv(x, z)`, `UNDERSIDE.uv(x, y)` and `SECTION.uv(-y, z)` give them as marks.
"""

from pathlib import Path

from .drafting import AXIS, HIDDEN, PAPER, SHEET, THICK, THIN, Board, View

SPANS = [14.0, 14.0]
SUPPORTS = [0.0, 14.0, 28.0]
WIDTH = 8.0
#: From south to north. Each is 0.4 m wide, and its underside is at `SOFFIT`.
GIRDERS = [-3.0, -1.0, 1.0, 3.0]
SOFFIT = -1.2
ELEVATION, UNDERSIDE, SECTION = View((70, 48), 100), View((70, 163), 100), View((110, 252), 50)
#: The part of the sheet that is drawn at 1:50.
SECTION_CROP = [0.04, 0.735, 0.49, 0.96]

_ROAD_LEVEL = 512.40
_CUT = 205
_NOTICE = "GENERATED FOR THE DEMO. THIS BRIDGE DOES NOT EXIST."


def draw_sheet(path: Path, bridge: str) -> None:
    board = Board()
    for view, draw in ((ELEVATION, _elevation), (UNDERSIDE, _underside), (SECTION, _section)):
        board.view = view
        draw(board)
    board.view = SHEET
    _title_block(board, bridge)
    board.save(path)


def _heading(board: Board, at: tuple[float, float], words: str) -> None:
    board.text(at, f"{words}   1:{board.view.scale:.0f}", 4.4, "ls", bold=True)


def _elevation(board: Board) -> None:
    _heading(board, (-5, 2.9), "ELEVATION FROM THE SOUTH")
    board.shape((16.6, -4.1), (18, -4.9), (23, -4.9), (24.4, -4.1), pen=0, tone=232)
    board.line((16.6, -4.1), (24.4, -4.1), pen=THIN)
    board.level((20.5, -4.1), _ROAD_LEVEL - 4.1)
    board.text((20.5, -4.65), "Mill brook")
    board.text((7, -3.55), "Farm track")
    for x, out in ((SUPPORTS[0], -1), (SUPPORTS[-1], 1)):
        face, back, tip = x - 0.5 * out, x + 0.9 * out, x + 4.2 * out
        board.hidden_box((face - 0.7 * out, -5.3), (back + 1.1 * out, -4.6))
        for edge in (face, back):
            board.line((edge, -4.6), (edge, -3.1), pen=THIN, dashes=HIDDEN)
        seat = [(face, -3.8), (face, -1.35), (x + 0.45 * out, -1.35), (x + 0.45 * out, -0.2)]
        board.shape(*seat, (tip, -0.2), (tip, -0.7))
        board.box((x + 0.45 * out, -0.2), (tip, 0.15))
        board.ground(*sorted([(tip + 0.9 * out, 0), (tip, -0.7), (face, -3.8)]))
    board.hidden_box((12.7, -5.3), (15.3, -4.6))
    board.hidden_box((13.6, -4.6), (14.4, -3.8))
    board.box((13.6, -3.8), (14.4, -1.95))
    board.box((13.4, -1.95), (14.6, -1.35))
    board.ground((0.5, -3.8), (16.1, -3.8), (18, -4.9), (23, -4.9), (24.9, -3.8), (27.5, -3.8))
    for x in SUPPORTS:
        board.box((x - 0.2, -1.35), (x + 0.2, SOFFIT), tone=60)
    board.box((-0.35, SOFFIT), (28.35, -0.2), THICK)
    board.box((-0.35, -0.2), (28.35, 0.15), THICK)
    for height, pen in ((0.3, THIN), (1.15, THICK)):
        board.line((-4, height), (32, height), pen=pen)
    for index in range(145):
        x, is_post = -4 + index / 4, index % 8 == 0
        board.line((x, 0.15 if is_post else 0.3), (x, 1.15), pen=THICK if is_post else THIN)
    for x, name in zip(SUPPORTS, ("West abutment", "Pier", "East abutment"), strict=True):
        board.line((x, -5.7), (x, 1.7), pen=THIN, dashes=AXIS)
        board.text((x, 1.9), name, 3)
    board.level((32.8, 0), _ROAD_LEVEL)
    board.dimensions(SUPPORTS, -6.0)


def _underside(board: Board) -> None:
    _heading(board, (-5, 4.85), "UNDERSIDE, IN PLAN")
    for x, out in ((SUPPORTS[0], -1), (SUPPORTS[-1], 1)):
        face, back, tip = x - 0.5 * out, x + 0.9 * out, x + 4.2 * out
        half = [(face, 4), (tip, 4), (tip, 3.5), (back, 3.5)]
        board.shape(*half, *((along, -across) for along, across in reversed(half)), tone=_CUT)
    board.box((0.5, -4), (27.5, 4), THICK)
    for x in (7, 21):
        board.box((x - 0.15, -3), (x + 0.15, 3))
    for number, y in enumerate(GIRDERS, 1):
        board.box((0.5, y - 0.2), (27.5, y + 0.2))
        for x in (3.6, 24.4):
            board.text((x, y + 0.32), f"Girder {number}", 2.6)
    board.box((13.4, -3.6), (14.6, 3.6), tone=_CUT)
    for x, y in ((2, -3.6), (2, 3.6), (16, -3.6), (16, 3.6)):
        board.box((x - 0.12, y - 0.12), (x + 0.12, y + 0.12), THIN)
        board.text((x + 0.3, y - 0.08), "Drain", 2.3, "ls")
    board.line((-5, 0), (33, 0), pen=THIN, dashes=AXIS)
    for x in SUPPORTS:
        board.line((x, -4.5), (x, 4.5), pen=THIN, dashes=AXIS)
    for number, x in ((1, 7), (2, 21)):
        board.text((x, 4.35), f"Span {number}", 3)
    for side in (-1, 1):
        board.line((10, 4.15 * side), (10, 4.7 * side), pen=0.7)
        board.text((10.2, 4.45 * side), "A", 4, "lm", bold=True)
    board.dimensions([0, 7, 14, 21, 28], -5.05)
    board.shape((31.15, 0.8), (31.5, 2.4), (31.85, 0.8), (31.5, 1.2), tone=0)
    board.text((31.5, 2.6), "N", 4, bold=True)


def _section(board: Board) -> None:
    _heading(board, (-4.5, 1.4), "SECTION A-A")
    girders = [
        corner
        for y in GIRDERS
        for corner in (
            (y - 0.35, -0.3),
            (y - 0.2, -0.4),
            (y - 0.2, SOFFIT),
            (y + 0.2, SOFFIT),
            (y + 0.2, -0.4),
            (y + 0.35, -0.3),
        )
    ]
    board.box((-3, -1.0), (3, -0.3), THIN)
    top = [(4, -0.2), (4, 0.15), (3.1, 0.13), (3.1, -0.1), (0, -0.06)]
    mirrored = [(-y, z) for y, z in reversed(top)]
    board.shape(*girders, *top, *mirrored, pen=THICK, tone=_CUT)
    board.shape((-3.1, -0.1), (0, -0.06), (3.1, -0.1), (3.1, -0.04), (0, 0), (-3.1, -0.04), tone=70)
    for y in (-3.85, 3.85):
        board.box((y - 0.03, 0.15), (y + 0.03, 1.15), THIN)
        board.box((y - 0.06, 1.1), (y + 0.06, 1.15), tone=0)
    board.line((0, -1.25), (0, 0.45), pen=THIN, dashes=AXIS)
    board.dimensions([-3.8, -3.1, 3.1, 3.8], 0.65)
    board.dimensions([-4, *GIRDERS, 4], -1.42)
    board.text((-4.1, 0), "North", anchor="rs")
    board.text((4.1, 0), "South", anchor="ls")


def _title_block(board: Board, bridge: str) -> None:
    right = PAPER[0] - 10
    board.box((10, 10), (right, PAPER[1] - 10), 0.7, None)
    board.box((270, 10), (right, 62), 0.7)
    for y in (22, 50):
        board.line((270, y), (right, y))
    board.text((274, 54.5), "Demo road authority", 4.2, "ls")
    board.text((274, 39.5), bridge, 7, "ls", bold=True)
    board.text((274, 28.5), "General arrangement", 5.5, "ls")
    cells = {"Scales on A3": "1:100, 1:50", "Drawing": "DEMO-100-01", "Drawn by": "DIM Review"}
    for index, (label, value) in enumerate(cells.items()):
        x = 270 + 47 * index
        board.line((x, 10), (x, 22))
        board.text((x + 4, 18), label, 2.4, "ls")
        board.text((x + 4, 12.8), value, 4, "ls")
    board.text((270, 66), _NOTICE, 4.4, "ls", bold=True)
    notes = ("Dimensions and levels in metres.", "Reinforced concrete, cast in place.")
    for index, note in enumerate((*notes, "Cut surfaces are shaded.")):
        board.text((215, 58 - 4.5 * index), note, 3, "ls")
    for metre in range(5):
        board.box((215 + 10 * metre, 18), (225 + 10 * metre, 19.6), THIN, 255 * (metre % 2))
    for metre in range(6):
        board.text((215 + 10 * metre, 21), str(metre), 2.6)
    board.text((215, 13.5), "Metres at 1:100", 2.6, "ls")
