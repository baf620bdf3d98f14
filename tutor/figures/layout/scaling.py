"""A whole scene: the scale at which its labels have room, and its panels in rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import floor, inf
from typing import NamedTuple

from tutor.figures.layout.arrows import Lengthening
from tutor.figures.layout.panel import draw_panel, places_of
from tutor.figures.layout.placed import Drawing, Mark, Medium, shifted
from tutor.figures.layout.sheet import NoBetterError, Sheet
from tutor.figures.scene import Axes, Chain, Dot, Panel, Polyline, Scene

_BETWEEN_PANELS = 2.0
_LONGEST_DETAIL = 14.0  # or a body of one member would fill the page


class _Extent:
    def __init__(self, panel: Panel) -> None:
        places = list(places_of(panel)) or [0j]
        xs, ys = [place.real for place in places], [place.imag for place in places]
        self.panel = panel
        self.corner = complex(min(xs), min(ys))
        self.size = complex(max(xs), max(ys)) - self.corner

    def usual_scale(self, medium: Medium, share: float) -> float:
        """Large enough for its details, and no larger than the medium likes."""
        share *= self.panel.size
        upright = any(isinstance(item, Chain) and item.axis for item in self.panel.items)
        width = max(6.0, medium.width - (9.5 if upright else 6.0))
        roomy = min(22 / (self.size.real or 1e-300), 8.5 / (self.size.imag or 1e-300))
        wanted = share * max(roomy * medium.spread**0.5, 5.5 * medium.spread / (self.panel.detail or inf))
        wanted = min(wanted, medium.spread * _LONGEST_DETAIL / (self.panel.detail or 1e-300))
        tightest = share * 2.3 / (self.panel.detail or inf)
        wanted = min(wanted, max(tightest, (medium.snug.real - 6) / (self.size.real or 1e-300)))
        wanted = max(wanted, self.panel.least_size / (max(self.size.real, self.size.imag) or inf))
        if self.panel.width_on_paper and not medium.is_coarse:
            wanted = self.panel.width_on_paper / (self.size.real or 1e-300)
        # A tower may be up to twice the usual height, where its panels would be too small.
        storeys = self.size.imag / self.panel.detail if self.panel.detail else 0
        height = share * min(2 * medium.height, max(medium.height, 2.8 * medium.spread**0.5 * storeys))
        return min(wanted, width / (self.size.real or 1e-300), height / (self.size.imag or 1e-300))

    def arrow_size(self, medium: Medium) -> float:
        """A joint alone has room for long arrows. In space they fan out closely, and need the length."""
        kinds = set(map(type, self.panel.items))
        if Axes in kinds and Polyline not in kinds:
            return 2.0 if medium.is_coarse else 1.7
        return 1.0 if self.size or medium.is_coarse else 1.1


def lay_out(scene: Scene, medium: Medium) -> Drawing:
    extents = [_Extent(panel) for panel in scene.panels]
    share = 0.75 if len(extents) > 1 and scene.has_one_scale else 1.0
    sheets: list[Sheet] = []
    for group in [extents] if scene.has_one_scale else [[extent] for extent in extents]:
        sheets += _fitted(group, medium, share, sheets[-1].next_number if sheets else 1)
    marks, size = _in_rows(sheets, medium)
    key = [*(entry for sheet in sheets for entry in sheet.key), *scene.notes]
    return Drawing(tuple(marks), size, tuple(dict.fromkeys(key)))


class _Attempt(NamedTuple):
    crowding: float  # the trouble that its labels are in
    trouble: float  # with a price for its width and height too
    spare: float  # what is left of the medium's width
    sheets: list[Sheet]


class _Way(NamedTuple):
    price: float
    scale: float
    stretch: Lengthening = Lengthening()


def _attempt(
    extents: Sequence[_Extent], medium: Medium, way: _Way, number: int, most: float = inf
) -> _Attempt:
    scale = way.scale
    if medium.is_coarse:
        scale = _on_rows(max(extents, key=lambda extent: abs(extent.size)), scale)
    sheets: list[Sheet] = []
    crowding = 0.0
    for extent in extents:
        sheet = Sheet(medium, scale, extent.corner, number, most - crowding)
        draw_panel(
            sheet, extent.panel, way.stretch._replace(every=way.stretch.every * extent.arrow_size(medium))
        )
        sheets.append(sheet)
        number, crowding = sheet.next_number, crowding + sheet.trouble
    spare = min(medium.width - _size(sheet, medium).real for sheet in sheets)
    # Several panels are better side by side than one above another.
    height = sum(_height(row, medium) + 1 for row in _rows(sheets, medium)) if len(sheets) > 1 else 0
    over = _size(sheets[0], medium) - medium.snug if len(sheets) == 1 else 0j
    price = height / 10 + 0.25 * max(0.0, over.real) + 0.4 * max(0.0, over.imag)
    return _Attempt(crowding, crowding + price + (1000 - spare if spare < 0 else 0), spare, sheets)


def _fitted(extents: Sequence[_Extent], medium: Medium, share: float, number: int) -> list[Sheet]:
    """Tries the usual scale, then other scales and arrows, each at a price, until no label is in trouble."""
    largest = max(extents, key=lambda extent: abs(extent.size))
    width = max(extent.size.real for extent in extents)
    scale = largest.usual_scale(medium, share) if largest.size else 1.0
    scale = min(scale, max(6.0, medium.width - 6) / (width or 1e-300))
    best = _attempt(extents, medium, _Way(0, scale), number)
    for _ in range(8):
        if best.spare >= 0 or not width:
            break
        scale = max(scale / 2, scale + (best.spare - 0.5) / width)
        best = _attempt(extents, medium, _Way(0, scale), number)
    least, spare = best.trouble, best.spare
    if len(_rows(best.sheets, medium)) > 1 and largest.size:
        for way in (_Way(0.3, scale * 0.8), _Way(1.2, scale * 0.68))[: 1 + (least - best.crowding > 3.3)]:
            least, best = _better(extents, medium, way, number, least, best)
    for way in _other_scales(scale, width, spare) if largest.size else _other_arrows(medium):
        if best.crowding + 1000 * (best.spare < 0) > way.price + 0.45:
            least, best = _better(extents, medium, way, number, least, best)
    return best.sheets


def _better(
    extents: Sequence[_Extent], medium: Medium, way: _Way, number: int, least: float, best: _Attempt
) -> tuple[float, _Attempt]:
    try:
        # A larger drawing of one panel pays at least as much for its size.
        grows = len(extents) == 1 and best.spare >= 0 and way.scale > best.sheets[0].scale
        other = _attempt(
            extents, medium, way, number, least - way.price - grows * (best.trouble - best.crowding)
        )
    except NoBetterError:
        return least, best
    return (other.trouble + way.price, other) if other.trouble + way.price < least else (least, best)


def _other_scales(scale: float, width: float, spare: float) -> Iterator[_Way]:
    room = scale + max(0.0, spare - 0.5) / width if width else inf
    larger = sorted({min(room, scale * times) for times in (1.25, 1.6)})
    yield from (_Way(2 * (each / scale - 1), each) for each in larger if each > 1.04 * scale)
    if spare < 3:
        yield _Way(0.9, scale * 0.86)
    yield _Way(1.0, larger[0] * 0.95, Lengthening(1.3))
    if spare < 3:
        yield _Way(2.0, scale * 0.72)


def _other_arrows(medium: Medium) -> Iterator[_Way]:
    tall = 2.2 if medium.is_coarse else 1.5
    ways = ((0.2, 1.0, tall), (0.5, 1.2, 1.0), (0.8, 1.2, tall), (1.5, 1.0, tall * 1.3), (4.0, 1.55, 1.0))
    return (_Way(price, 1.0, Lengthening(every, upright)) for price, every, upright in ways)


def _on_rows(extent: _Extent, scale: float) -> float:
    """A scale near this one at which the joints fall in the middle of a terminal's rows."""
    levels = {item.at.imag - extent.corner.imag for item in extent.panel.items if isinstance(item, Dot)}

    def misfit(times: float) -> float:
        offsets = ((level * scale * times + 0.55) % 1 for level in levels)
        return sum(abs(offset - 0.52) ** 2 for offset in offsets) + 0.3 * (1 - times)

    return scale * min((1 - step / 80 for step in range(13)), key=misfit)


def _corner(sheet: Sheet, medium: Medium) -> complex:
    if medium.is_coarse:
        return complex(floor(sheet.left * 2) / 2, floor(sheet.bottom))
    return complex(sheet.left, sheet.bottom)


def _size(sheet: Sheet, medium: Medium) -> complex:
    if medium.is_coarse:
        return complex(floor(sheet.right * 2 + 1) / 2, floor(sheet.top + 1)) - _corner(sheet, medium)
    return complex(sheet.right, sheet.top) - _corner(sheet, medium)


def _width(row: Sequence[Sheet], medium: Medium) -> float:
    return sum(_size(sheet, medium).real + _BETWEEN_PANELS for sheet in row) - _BETWEEN_PANELS


def _height(row: Sequence[Sheet], medium: Medium) -> float:
    return max(_size(sheet, medium).imag for sheet in row)


def _rows(sheets: Sequence[Sheet], medium: Medium) -> list[list[Sheet]]:
    rows: list[list[Sheet]] = []
    for sheet in sheets:
        fits = next((row for row in rows if _width([*row, sheet], medium) <= medium.width), None)
        if fits is None:
            rows.append([sheet])
        else:
            fits.append(sheet)
    return rows


def _in_rows(sheets: Sequence[Sheet], medium: Medium) -> tuple[list[Mark], complex]:
    rows = _rows(sheets, medium)
    marks: list[Mark] = []
    widest, y = max(_width(row, medium) for row in rows), 0.0
    for row in reversed(rows):
        x, height = float(floor((widest - _width(row, medium)) / 2)), _height(row, medium)
        for sheet in row:
            size = _size(sheet, medium)
            by = complex(x, y + floor((height - size.imag) / 2)) - _corner(sheet, medium)
            marks += [shifted(mark, by) for mark in sheet.marks]
            x += size.real + _BETWEEN_PANELS
        y += height + 1
    return marks, complex(widest, y - 1)
