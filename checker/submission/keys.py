"""Every key of a submission. Reading, the JSON Schema, the starter files and the reference all come from here.

The ranges only catch slips such as metres typed for millimetres. The limits of the standards are in the rule packs.
"""

from dataclasses import dataclass
from typing import Literal

Kind = Literal[
    "text",
    "texts",
    "flag",
    "choice",
    "count",
    "number",
    "length",
    "section",
    "bars",
    "concrete",
    "steel",
    "beams",
]


@dataclass(frozen=True, slots=True)
class Key:
    name: str
    kind: Kind
    title: str
    unit: str = ""
    low: float | None = None
    high: float | None = None
    choices: tuple[str, ...] = ()


ZONES = ("II", "III", "IV", "V")
EXPOSURES = ("mild", "moderate", "severe", "very severe", "extreme")
SPLICES = ("lap", "coupler", "weld")
END_CONDITIONS = (
    "fixed-fixed",
    "fixed-pinned",
    "pinned-pinned",
    "fixed-guided",
    "fixed-partial",
    "pinned-guided",
    "cantilever",
)
MAY_BE_ABSENT = ("confinement", "splice")
"""Groups that take the word `none`."""


def _length(name: str, title: str, low: float, high: float) -> Key:
    return Key(name, "length", title, "mm", low, high)


def _each_axis(key: Key) -> tuple[Key, ...]:
    """One value written for the bare name stands for both axes."""
    return tuple(
        Key(f"{key.name}.{axis}", key.kind, key.title.format(axis=axis), key.unit, key.low, key.high, key.choices)
        for axis in "xy"
    )


def _links(group: str, what: str) -> tuple[Key, ...]:
    return (
        _length(f"{group}.dia", f"Bar diameter of the {what}", 3, 40),
        _length(f"{group}.pitch", f"Pitch of the {what}", 10, 2000),
        *_each_axis(Key(f"{group}.legs", "count", f"Legs of the {what} parallel to {{axis}}", "", 2, 200)),
        Key(f"{group}.hook", "number", f"Hook angle of the {what}", "degrees", 90, 180),
        _length(f"{group}.hook_tail", f"Straight length beyond the hook of the {what}", 0, 1000),
    )


PROJECT_KEYS: tuple[Key, ...] = (
    Key("name", "text", "Name of the project"),
    Key("seismic_zone", "choice", "Seismic zone", choices=ZONES),
    Key("ductile_detailing", "flag", "Ductile detailing is claimed in zone II"),
    _length("height", "Height of the building", 1000, 1_000_000),
    Key("storeys", "texts", "Every storey of the building, lowest first"),
)

COLUMN_KEYS: tuple[Key, ...] = (
    Key("id", "text", "Column mark"),
    Key("storey", "text", "Storey or lift"),
    Key("note", "text", "A remark, shown on the column's sheet"),
    Key("section", "section", "Section: b x D, a diameter or an outline", "mm", 50, 20_000),
    Key("concrete", "concrete", "Concrete grade", "MPa", 5, 120),
    Key("steel", "steel", "Grade of the longitudinal bars", "MPa", 200, 800),
    Key("tie_steel", "steel", "Grade of the ties, if it differs from the bars", "MPa", 200, 800),
    Key("steel_tests.elongation", "number", "Tested elongation of the bars", "%", 1, 60),
    Key("steel_tests.proof", "number", "Tested 0.2 % proof or yield stress", "MPa", 100, 1500),
    Key("steel_tests.ultimate", "number", "Tested tensile strength", "MPa", 100, 2000),
    Key("exposure", "choice", "Exposure", choices=EXPOSURES),
    _length("cover", "Cover to the outside of the ties", 5, 300),
    _length("aggregate", "Largest size of aggregate", 4, 150),
    Key("bars", "bars", "Longitudinal bars", "mm", 4, 80),
    Key("bundle", "count", "Bars in each bundle", "", 1, 4),
    Key("layout.along_b", "count", "Bars on each face of width b, corners included", "", 2, 200),
    Key("layout.along_D", "count", "Bars on each face of depth D, corners included", "", 2, 200),
    _length("length", "Unsupported (clear) length", 100, 100_000),
    *_each_axis(Key("end_condition", "choice", "End restraint for bending about {axis}", choices=END_CONDITIONS)),
    *_each_axis(_length("effective_length", "Effective length for bending about {axis}", 50, 500_000)),
    *_each_axis(Key("beta.bottom", "number", "Restraint factor at the bottom for bending about {axis}", "", 0, 1)),
    *_each_axis(Key("beta.top", "number", "Restraint factor at the top for bending about {axis}", "", 0, 1)),
    *_each_axis(Key("braced", "flag", "Braced against the sway that bends it about {axis}")),
    *_each_axis(Key("sway.index", "number", "Stability index Q of the storey for bending about {axis}", "", 0, 10)),
    *_each_axis(_length("sway.drift", "First-order storey drift that bends it about {axis}", 0, 2000)),
    *_each_axis(Key("sway.shear", "number", "Storey shear that bends it about {axis}", "kN", 0.001, 1e7)),
    Key("sway.load", "number", "Sum of the factored axial loads on the storey's columns", "kN", 0, 1e9),
    _length("sway.height", "Storey height for the stability index", 500, 100_000),
    Key("mean_slenderness", "flag", "The design uses the mean slenderness of an unbraced storey"),
    Key("second_order", "flag", "The moments come from a second-order analysis"),
    *_links("ties", "ties"),
    *_links("confinement", "links in the end zones"),
    _length("confinement.length", "Length of each end zone", 50, 100_000),
    _length("helix.dia", "Bar diameter of the helix", 3, 40),
    _length("helix.pitch", "Pitch of the helix", 10, 2000),
    Key("helix.claims_gain", "flag", "The design relies on the strength gain from the helix"),
    Key("splice.type", "choice", "Kind of splice", choices=SPLICES),
    _length("splice.start", "Start of the splice above the lower joint face", 0, 100_000),
    _length("splice.length", "Length of the lap", 20, 20_000),
    Key("splice.percent", "number", "Share of the steel spliced at one section", "%", 2, 100),
    _length("splice.tie_pitch", "Pitch of the ties over the lap", 10, 2000),
    _length("splice.other_bar_dia", "Diameter of the bar that the largest bar laps with", 4, 80),
    _length("splice.stagger", "Distance to the next set of couplers or welds", 0, 100_000),
    Key("on_footing", "flag", "The column stands on a footing or raft"),
    _length("footing_confinement", "Depth to which the confining links continue into the footing", 0, 20_000),
    _length("joint.storey_height", "Storey height at the joint on top of the column", 500, 100_000),
    Key("joint.confined_faces", "count", "Faces of the joint that beams confine", "", 0, 4),
    _length("joint.beam_bar_dia", "Largest longitudinal bar of the beams", 4, 80),
    _length("joint.beam_span", "Longest span of the beams", 300, 100_000),
    Key("joint.beams", "beams", "Every beam that frames into the joint"),
    _length("joint.tie_dia", "Bar diameter of the links through the joint", 3, 40),
    _length("joint.tie_pitch", "Pitch of the links through the joint", 10, 5000),
    Key("joint.column_above", "text", "Mark of the column above if it differs, or none where the column stops"),
    Key("joint.flat_slab", "flag", "The joint is with a flat slab"),
    Key("gravity_only", "flag", "The column is no part of the lateral system"),
    Key("stiffness_change", "flag", "A stair, mezzanine or part-height wall stiffens part of the column"),
    Key("wall_above", "flag", "The column carries a wall that stops above it"),
    Key("steel_counted", "flag", "The strength of a pedestal counts its bars"),
    Key("fire_rating", "number", "Fire resistance", "h", 0.5, 4),
    Key("fully_exposed", "flag", "Fire can reach every face"),
    Key("crank.slope", "number", "Cranked bars slope at 1 in this number", "", 0.1, 1000),
    _length("crank.offset", "Offset between the faces of the columns above and below", 0, 5000),
    Key("crank.dowels", "flag", "Separate dowels cross the offset"),
    Key("tributary.area", "number", "Floor area that the column carries on each floor", "m²", 0.1, 2000),
    Key("tributary.floors", "count", "Floors that the column carries", "", 1, 300),
    Key("tributary.dead", "number", "Dead load on each floor, with walls and beams", "kN/m²", 0.1, 200),
    Key("tributary.imposed", "number", "Imposed load on each floor, after any reduction", "kN/m²", 0, 200),
    Key("analysis.section", "section", "Section in the analysis model, in this column's axes", "mm", 50, 20_000),
    Key("analysis.error", "text", "Error that the analysis program printed for the column"),
    Key("analysis.warning", "text", "Warning that the analysis program printed for the column"),
    Key("analysis.all_loads", "flag", "Every combination of the analysis was seen"),
    Key("analysis.Puz", "number", "Puz printed by the analysis program", "kN", -1e7, 1e7),
    Key("analysis.Mux1", "number", "Mux1 printed by the analysis program", "kN·m", 0, 1e7),
    Key("analysis.Muy1", "number", "Muy1 printed by the analysis program", "kN·m", 0, 1e7),
    Key("analysis.interaction", "number", "Interaction ratio printed by the analysis program", "", 0, 1e7),
)

BEAM_KEYS: tuple[Key, ...] = (
    Key("along", "choice", "Direction in which the beam runs", choices=("x", "y")),
    _length("width", "Width of the beam", 50, 20_000),
    _length("depth", "Overall depth of the beam", 50, 20_000),
    Key("top", "number", "Top steel at the joint: an area, or bars", "mm²", 20, 1e6),
    Key("bottom", "number", "Bottom steel at the joint: an area, or bars", "mm²", 20, 1e6),
    Key("hogging", "number", "Hogging capacity", "kN·m", 0, 1e6),
    Key("sagging", "number", "Sagging capacity", "kN·m", 0, 1e6),
    _length("effective_cover", "Distance from the face to the centre of the steel", 10, 1000),
    _length("span", "Span of the beam", 300, 100_000),
    Key("concrete", "concrete", "Concrete grade of the beam", "MPa", 5, 120),
    Key("steel", "steel", "Grade of the beam's bars", "MPa", 200, 800),
)
BEAM_STEEL = ("top", "bottom")

PLACED_BAR_KEYS: tuple[Key, ...] = (
    _length("x", "Position of the bar's centre along x", -1e6, 1e6),
    _length("y", "Position of the bar's centre along y", -1e6, 1e6),
    _length("dia", "Diameter of the bar", 4, 80),
)

LOAD_LISTS = {
    "loads": "Factored load combinations",
    "service_loads": "Service load combinations",
    "load_cases": "Unfactored load cases, which the program combines",
}
FORCE_KEYS: tuple[Key, ...] = (
    Key("Pu", "number", "Axial load, compression positive", "kN", -1e7, 1e7),
    Key("Mux", "number", "Moment about x, positive where it compresses the +y face", "kN·m", -1e7, 1e7),
    Key("Muy", "number", "Moment about y, positive where it compresses the +x face", "kN·m", -1e7, 1e7),
    Key("Vux", "number", "Shear along x", "kN", -1e7, 1e7),
    Key("Vuy", "number", "Shear along y", "kN", -1e7, 1e7),
    Key("Tu", "number", "Torsion", "kN·m", -1e7, 1e7),
)
END_FORCES = ("Pu", "Mux", "Muy")
"""Forces that may be a pair: bottom, then top."""
LOAD_KEYS: tuple[Key, ...] = (
    Key("name", "text", "Name of the load"),
    Key("seismic", "flag", "The load includes earthquake"),
    Key("envelope", "flag", "The signs are lost, as in an envelope or a spectrum result"),
    *FORCE_KEYS,
)
CASE_TYPE = Key("type", "choice", "Kind of load case", choices=("dead", "imposed", "earthquake", "wind"))

TIE_TEXT_GROUPS = ("ties", "confinement", "helix")
"""Groups that may be written in notation, like `T8@150`."""

FORMAT = 1

COMBINATION_KEYS: tuple[Key, ...] = (
    Key("combinations.use", "texts", "The only combinations to check"),
    Key("combinations.skip", "texts", "Combinations to leave out"),
    Key("combinations.service", "texts", "Combinations that are service loads"),
    Key("combinations.earthquake", "texts", "Combinations that include earthquake"),
)
"""Keys of a mapping. Each lists names from the force tables, in which * stands for any text."""

MAPPING_KEYS: tuple[Key, ...] = (
    Key("id", "texts", "Marks of the schedule; every mark if omitted"),
    Key("storey", "text", "Storey or lift of the schedule; every storey if omitted"),
    Key("members", "texts", "Labels or member numbers in the analysis; the mark if omitted"),
    Key("analysis_storeys", "texts", "Storeys in the analysis; the column's storey if omitted"),
    Key("turn", "choice", "Degrees by which the column's axes are turned", choices=("0", "90", "180", "270")),
)
