"""Opens every DXF of a folder with ezdxf, an independent reader. Usage: audit_dxf.py FOLDER"""

import sys
from pathlib import Path

import ezdxf

LAYERS = {"Оси", "Сталь", "Размеры", "Текст"}


def faults(path):
    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    yield from (entry.message for entry in audit.errors + audit.fixes)
    if not LAYERS <= {layer.dxf.name for layer in drawing.layers}:
        yield "a layer is missing"
    space = drawing.modelspace()
    if "Изм." not in {text.dxf.text for text in space.query("TEXT")}:
        yield "Cyrillic text is lost"
    for dimension in space.query("DIMENSION"):
        length = dimension.get_measurement() * dimension.override().get("dimlfac")
        (figure,) = (entity.dxf.text for entity in dimension.get_geometry_block() if entity.dxftype() == "TEXT")
        if abs(float(figure.split("=")[-1]) - length) > 0.52:
            yield f"{figure} measures {length}"


paths = sorted(Path(sys.argv[1]).glob("*.dxf"))
found = [f"{path.name}: {fault}" for path in paths for fault in faults(path)]
print("\n".join(found[:40] + [f"{len(paths)} files, {len(found)} faults"]))
sys.exit(bool(found) or not paths)
