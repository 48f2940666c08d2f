"""One colour for each thing that is drawn, in every chart and figure."""

# The colour-blind-safe palette of Okabe and Ito (2008), less its yellow, which fades on white.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#555555")
_BLUE, _VERMILION, _GREEN, _PURPLE, _ORANGE, _SKY, _GREY = PALETTE
COLOURS = {
    "data": "#222222",
    "guide": "#8A8A8A",
    "model": _BLUE,
    "susceptible": _SKY,
    "infected": _VERMILION,
    "recovered": _GREEN,
    "reported": _BLUE,
    "unreported": _ORANGE,
    "deaths": _GREY,
    "transmission": _PURPLE,
    "printed": _VERMILION,
    "constrained": _GREEN,
    "free": _BLUE,
    "artefact": _VERMILION,
    "nowcast": _VERMILION,
    "forecast": _BLUE,
    "baseline": _GREY,
    "unchanged": _VERMILION,
    "changed": _BLUE,
    "siru": _BLUE,
    "sir-beta": _VERMILION,
    "exponentials": _GREEN,
    # The endemic channel's zones are backgrounds.
    "success": "#CFE6F5",
    "safety": "#C4E8D9",
    "alert": "#FBE7A8",
    "outbreak": "#F9D6C8",
}
