"""The recorded answers that were wrong. The changelog lists each kind, and other tests hold the right values."""

LAMINAR_FILM, LIMIT_AT_THE_INLET, THINNEST_PAIR = "laminar film", "limit at the inlet", "thinnest pair"

CONDUCTIVITY_OF_STEAM = "conductivity of steam and very hot water"

LINKS = {
    "/temperature-drop/?find=thickness&medium=water&required_outlet=285&specific_heat=9": CONDUCTIVITY_OF_STEAM,
    "/temperature-drop/?medium=given": LAMINAR_FILM,
    "/thickness/surface-temperature/?medium=water&fluid=140&velocity=1": LIMIT_AT_THE_INLET,
    "/thickness/surface-temperature/?fluid=600&layers=2&layer2_thickness=&layer2_max_service=450": THINNEST_PAIR,
}
# By their place in the recording.
CALLS = {52: THINNEST_PAIR, 60: CONDUCTIVITY_OF_STEAM}
# These were rounded up to thicknesses that are not made.
SOLD_AS_BLANKETS = {"pyrogel-xte", "cryogel-z"}


# Its data, which start at 100 °C, were extended to a cold duty.
FURNACE_BLANKET = "generic-ceramic-fibre-96"
