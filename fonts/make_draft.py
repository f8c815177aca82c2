"""Strokes LibreCAD's lc_opengost-ar.lff (ГОСТ 2.304, type А) into the outlines of ZapiskaDraft.ttf.

Usage: python make_draft.py lc_opengost-ar.lff ZapiskaDraft.ttf
Needs fonttools and shapely. The source is in Debian's librecad-data.
"""

import math
import sys

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from shapely import LineString, get_parts, union_all
from shapely.geometry.polygon import orient

Point = tuple[float, float]
Strokes = list[list[Point]]

UNIT = 700 / 9  # Capitals are 9 units of the source and 0.7 em.
PEN = 0.75  # A sixth wider than type А asks, so that figures 2.5 mm high survive a plotter.
SPACING = 1.93
ADDED: dict[int, Strokes] = {
    0x221F: [[(0, 8.68), (0, 0.32), (5.2, 0.32)]],
    0x25FA: [[(0, 8.68), (0, 0.32), (6.4, 0.32), (0, 8.68)]],
    0x25A1: [[(0, 0.32), (0, 6.4), (6.1, 6.4), (6.1, 0.32), (0, 0.32)]],
}


def arc(start: Point, end: Point, bulge: float) -> list[Point]:
    sweep = 4 * math.atan(bulge)
    first, last = complex(*start), complex(*end)
    centre = (first + last) / 2 + (last - first) * 0.5j / math.tan(sweep / 2)
    count = max(2, math.ceil(abs(sweep) / 0.3))
    turns = (complex(math.cos(sweep * part / count), math.sin(sweep * part / count)) for part in range(1, count + 1))
    return [(point.real, point.imag) for point in (centre + (first - centre) * turn for turn in turns)]


def stroke(line: str) -> list[Point]:
    points: list[Point] = []
    for vertex in line.split(";"):
        x, y, *rest = vertex.split(",")
        point, bulge = (float(x), float(y)), float(rest[0][1:]) if rest else 0.0
        points += arc(points[-1], point, bulge) if points and bulge else [point]
    return points


def read(path: str) -> dict[int, Strokes]:
    lines: dict[int, list[str]] = {}
    code = 0
    for line in map(str.strip, open(path, encoding="utf-8")):
        if line.startswith("["):
            code = int(line[1 : line.index("]")], 16)
            lines[code] = []
        elif line and not line.startswith("#"):
            lines[code].append(line)

    def strokes(code: int) -> Strokes:
        parts = (strokes(int(line[1:], 16)) if line[0] == "C" else [stroke(line)] for line in lines.get(code, []))
        return [points for part in parts for points in part if len(points) > 1]

    return {code: found for code in lines if (found := strokes(code))}


def main(source: str, target: str) -> None:
    signs = read(source) | ADDED
    names = {code: f"uni{code:04X}" for code in sorted(signs)}
    glyphs, metrics = {"space": TTGlyphPen(None).glyph()}, {"space": (round(3.86 * UNIT), 0)}
    for name, strokes in [(".notdef", ADDED[0x25A1])] + [(name, signs[code]) for code, name in names.items()]:
        ink = union_all([LineString(points).buffer(PEN / 2, quad_segs=3) for points in strokes]).simplify(0.01)
        left, _, right, _ = ink.bounds
        bearing, pen = (SPACING - PEN) / 2, TTGlyphPen(None)
        for polygon in (orient(part, -1) for part in get_parts(ink)):
            for ring in [polygon.exterior, *polygon.interiors]:
                first, *rest = [(round((x - left + bearing) * UNIT), round(y * UNIT)) for x, y in ring.coords[:-1]]
                pen.moveTo(first)
                for point in rest:
                    pen.lineTo(point)
                pen.closePath()
        glyphs[name] = pen.glyph()
        metrics[name] = (round((right - left + 2 * bearing) * UNIT), round(bearing * UNIT))
    font = FontBuilder(1000, isTTF=True)
    font.updateHead(created=3_900_000_000, modified=3_900_000_000)
    font.font.recalcTimestamp = False
    font.setupGlyphOrder([".notdef", "space", *names.values()])
    font.setupCharacterMap(names | {0x20: "space"})
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(metrics)
    font.setupHorizontalHeader(ascent=900, descent=-250)
    font.setupNameTable(
        {
            "familyName": "Zapiska Draft",
            "styleName": "Regular",
            "fullName": "Zapiska Draft",
            "psName": "ZapiskaDraft",
            "copyright": "Derived from lc_opengost-ar by stranger573",
            "licenseDescription": "SIL Open Font License, Version 1.1",
        }
    )
    font.setupOS2(sTypoAscender=900, sTypoDescender=-250, usWinAscent=950, usWinDescent=250, sCapHeight=700, fsType=0)
    font.setupPost(keepGlyphNames=False)
    font.save(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
