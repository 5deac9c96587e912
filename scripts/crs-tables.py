#!/usr/bin/python3
"""Writes the tables of coordinate systems and datums from the PROJ database. Needs Debian's gdal-bin."""

import math
import re
import sqlite3
from collections import defaultdict
from pathlib import Path

from osgeo import gdal, osr

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
FOLDER = Path(__file__).parent.parent / "packages/globe-layers/src/formats/projection"
database = next(path for folder in osr.GetPROJSearchPaths() if (path := Path(folder, "proj.db")).exists())
db = sqlite3.connect(f"file:{database}?mode=ro", uri=True)
db.row_factory = sqlite3.Row
VERSION = db.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()[0]
UNITS = dict(db.execute("select code, conv_factor from unit_of_measure where auth_name = 'EPSG'").fetchall())
WGS84 = 4326
ARC_SECOND = math.pi / 648000
# What proj4 can invert.
PROJECTIONS = set(
    "aea aeqd bonne cass cea col_urban eck6 eqc eqdc eqearth gnom krovak labrd laea lcc longlat merc mill moll nzmg"
    " omerc ortho poly robin sinu somerc stere sterea tmerc utm vandg".split()
)
# Of Esri's own codes: world maps, continents, Web Mercator and the state planes of NAD83.
ESRI_CODES = [(54001, 54035), (102001, 102039), (102100, 102100), (102113, 102113), (102629, 102761)]
# Withdrawn, and still common in files.
WITHDRAWN = [3785, 27492, 28402, 28403, 31461, 31462, 31463, 31464, 31465, 900913]


def short(number, digits):
    return re.sub(r"^(-?)0\.", r"\1.", f"{round(number, digits) + 0:.{digits}f}".rstrip("0").rstrip(".")).replace("-0", "0")


def helmert(row):
    """The seven parameters in the position vector convention, about the centre of the Earth."""
    move = [row[name] * UNITS[row["translation_uom_code"]] for name in ("tx", "ty", "tz")]
    if row["rx"] is None:
        return move + [0] * 4
    sign = 1 if row["method_name"].startswith("Position Vector") or "(PV" in row["method_name"] else -1
    rx, ry, rz = [sign * row[name] * UNITS[row["rotation_uom_code"]] for name in ("rx", "ry", "rz")]
    scale = row["scale_difference"] * UNITS[row["scale_difference_uom_code"]]
    x, y, z = [row[name] or 0 for name in ("px", "py", "pz")]
    pivot = [scale * x - rz * y + ry * z, rz * x + scale * y - rx * z, -ry * x + rx * y + scale * z]
    return [a - b for a, b in zip(move, pivot)] + [r / ARC_SECOND for r in (rx, ry, rz)] + [scale * 1e6]


def read_steps():
    """For each geographic system, its published shifts to others."""
    steps = defaultdict(list)
    for row in db.execute(
        """select h.*, e.west_lon, e.south_lat, e.east_lon, e.north_lat, e.description as area from helmert_transformation h
        join usage u on (u.object_table_name, u.object_auth_name, u.object_code) = ('helmert_transformation', 'EPSG', h.code)
        join extent e on (e.auth_name, e.code) = (u.extent_auth_name, u.extent_code)
        where h.auth_name = 'EPSG' and not h.deprecated and h.rate_tx is null and h.epoch is null and h.code not in (
          select superseded_code from supersession where same_source_target_crs
          and superseded_table_name = 'helmert_transformation' and replacement_table_name = 'helmert_transformation')"""
    ):
        step = dict(row, box=[row[side] for side in ("west_lon", "south_lat", "east_lon", "north_lat")])
        step["accuracy"] = 999 if row["accuracy"] is None else row["accuracy"]
        source, target, values = row["source_crs_code"], row["target_crs_code"], helmert(row)
        steps[source].append(dict(step, to=target, values=values))
        steps[target].append(dict(step, to=source, values=[-value for value in values]))
    return steps


STEPS = read_steps()
# Systems that differ from another only by their prime meridian or the order of their axes.
TWINS = dict(
    db.execute(
        """select source_crs_code, target_crs_code from other_transformation
        where auth_name = 'EPSG' and method_code = 9601 and not deprecated order by code desc"""
    ).fetchall()
)


def area(step):
    west, south, east, north = step["box"]
    return ((east - west) % 360 or 360) * (math.sin(math.radians(north)) - math.sin(math.radians(south)))


def shifts(code):
    """The ways to WGS84, widest first. Where none is direct, by way of one other system."""
    direct = lambda start: [step for step in STEPS[start] if step["to"] == WGS84]
    found = direct(code) + direct(TWINS.get(code))
    if not found:
        for first in STEPS[code] or STEPS[TWINS.get(code)]:
            for second in sorted(direct(first["to"]), key=area)[-1:]:
                values = [a + b for a, b in zip(first["values"], second["values"])]
                found.append(dict(first, values=values, accuracy=first["accuracy"] + second["accuracy"]))
    found.sort(key=lambda step: step["name"], reverse=True)
    return sorted(found, key=lambda step: (-area(step), step["accuracy"], len(step["name"])))


def shift_text(step):
    values = [short(value, 2 if index < 3 else 3) for index, value in enumerate(step["values"])]
    while values and values[-1] == "0":
        values.pop()
    offshore = "~" if "- offshore" in step["area"] else ""
    return offshore + ",".join([short(value, 2) for value in [*step["box"], step["accuracy"]]] + values)


def terms(authority, code):
    """The terms of a system's PROJ string: those of the projection, and those of the ellipsoid."""
    system = osr.SpatialReference()
    system.SetFromUserInput(f"{authority}:{code}")
    text = re.sub(r"\d+\.\d{9,}", lambda match: short(float(match[0]), 10), system.ExportToProj4())
    skipped = r"(no_defs|wktext|units=m|k(_0)?=1|(lat_0|lon_0|x_0|y_0)=0|(datum|ellps|a|b|rf|R|towgs84|nadgrids)=.*)$"
    kept = [term for term in text.replace("+", "").split() if not re.match(skipped, term)]
    if "+nadgrids=@null" in text or "+R=" in text:
        kept.append(f"R={short(system.GetSemiMajor(), 3)}")
    axes = [osr.OAO_South, osr.OAO_West]
    if "+axis" not in text and [system.GetAxisOrientation(None, index) for index in (0, 1)] == axes:
        kept.append("axis=swu")
    if system.IsGeographic() and abs(system.GetAngularUnits() - math.pi / 180) > 1e-9:
        kept.append(f"to_degree={short(math.degrees(system.GetAngularUnits()), 10)}")
    return " ".join(kept).removeprefix("proj=")


def key(name):
    return re.sub(r"[^a-z0-9+]", "", re.sub(r"^d_| ensemble$", "", name.lower()))


def write(name, constant, comment, lines):
    head = f"// Made by scripts/crs-tables.py from the EPSG Dataset {VERSION} (IOGP) and Esri's codes, as PROJ has them.\n"
    body = "\n".join(lines)
    (FOLDER / name).write_text(f"{head}\n/**\n{comment}\n */\nexport const {constant}: string = `\n{body}\n`;\n")


geographic = db.execute(
    """select c.code, c.name, c.datum_code, d.name as datum from geodetic_crs c
    join geodetic_datum d on (d.auth_name, d.code) = (c.datum_auth_name, c.datum_code)
    where c.auth_name = 'EPSG' and c.type like 'geographic%' order by c.deprecated, c.type, c.code"""
).fetchall()
# A datum goes by the code of its first geographic system that has a shift.
datums = {}
for row in sorted(geographic, key=lambda row: row["code"] != WGS84 and not shifts(row["code"])):
    datums.setdefault(row["datum_code"], row)
datum_of = {row["code"]: datums[row["datum_code"]]["code"] for row in geographic}
for old, new in db.execute(
    "select deprecated_code, replacement_code from deprecation where table_name = 'geodetic_crs' and source = 'EPSG'"
):
    if old in datum_of and new in datum_of and not shifts(datum_of[old]):
        datum_of[old] = datum_of[new]
# The sphere under Web Mercator's withdrawn codes.
datum_of[4055] = WGS84

lines = []
for row in sorted(datums.values(), key=lambda row: row["code"]):
    aliases = db.execute(
        "select alt_name from alias_name where table_name = 'geodetic_datum' and auth_name = 'EPSG' and code = ?",
        [row["datum_code"]],
    )
    names = dict.fromkeys(key(name) for name in [row["datum"], *(alias[0] for alias in aliases)])
    system = osr.SpatialReference()
    system.ImportFromEPSG(row["code"])
    ellipsoid = f"{short(system.GetSemiMajor(), 3)},{short(system.GetInvFlattening(), 6)}"
    ways = [] if row["code"] == WGS84 else shifts(row["code"])
    others = " ".join(name for name in names if name and name != key(row["name"]))
    lines.append("|".join([str(row["code"]), row["name"], others, ellipsoid, " ".join(map(shift_text, ways))]))
write(
    "datum-table.ts",
    "DATUM_TABLE",
    " * A line for each datum: code|name|other names|semi-major axis,inverse flattening|shifts to WGS84, widest first.\n"
    " * A shift is west,south,east,north,accuracy in metres (999 if unknown), then `towgs84` less its last zeros.\n"
    " * A ~ before it says that it is meant for the sea.",
    lines,
)

systems = [("EPSG", row["code"], row["code"]) for row in geographic]
for row in db.execute("select * from projected_crs where auth_name in ('EPSG', 'ESRI')"):
    if row["auth_name"] == "EPSG":
        wanted = not row["deprecated"] or row["code"] in WITHDRAWN
    else:
        wanted = any(low <= row["code"] <= high for low, high in ESRI_CODES)
    if wanted and row["geodetic_crs_auth_name"] == "EPSG":
        systems.append((row["auth_name"], row["code"], row["geodetic_crs_code"]))

users = defaultdict(list)
for authority, code, base in sorted(systems, key=lambda system: system[1]):
    try:
        text = terms(authority, code)
    except RuntimeError:
        continue  # PROJ itself has no string for it.
    if text.split(" ")[0] in PROJECTIONS and base in datum_of:
        users[text].append(f"{code}:{datum_of[base]}" if code != datum_of[base] else str(code))
write(
    "code-table.ts",
    "CODE_TABLE",
    " * A line for each projection: its PROJ terms less defaults|the systems that use it, each as code:datum, or as the\n"
    " * code alone where that is the datum's too. EPSG's and Esri's numbers do not collide.",
    [f"{text}|{' '.join(codes)}" for text, codes in users.items()],
)
