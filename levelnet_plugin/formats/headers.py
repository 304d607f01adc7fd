"""Recognises columns by name in English, Portuguese, Spanish, French and German, and the units in names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

METRES_IN = {
    "mm": 0.001,
    "cm": 0.01,
    "dm": 0.1,
    "m": 1.0,
    "km": 1000.0,
    "ft": 0.3048,
    "usft": 1200 / 3937,
    "yd": 0.9144,
    "mi": 1609.344,
}
_UNIT_WORDS = {
    "mm": "mm millimetres millimeters millimeter milimetros",
    "cm": "cm centimetres centimeters zentimeter centimetros",
    "dm": "dm",
    "m": "m metre metres meter meters metro metros mts msnm masl mamsl",
    "km": "km kms kilometre kilometres kilometer kilometers quilometros kilometros",
    "ft": "ft feet foot ift pes pies pieds fuss",
    "usft": "usft ftus sft usfeet surveyft surveyfeet ussurveyft ussurveyfeet ussurveyfoot",
    "yd": "yd yds yards",
    "mi": "mi mile miles milhas millas meilen",
}
_UNIT_OF = {word: unit for unit, words in _UNIT_WORDS.items() for word in words.split()}


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Words that add nothing to a name: "RN inicial" means "inicial", and "desnível observado" means "desnível".
_POINT = _words(
    "point pt pnt station stn benchmark bm mark rn nr ponto punto marco estacao estacion repere punkt pkt id"
)
_FILLER = _words(
    "de da do del la le d du des of in em en the observed obs measured observado observada medido medida "
    "observee observe mesuree mesure gemessen gemessener beobachtet beobachteter known given conhecida "
    "conocida connue total totale gesamt mean average avg medio media moyenne mittel mittlerer"
)
_HEIGHT_SYSTEM = re.compile(
    r"ort[h]?ometri\w+|normale?|n[hg]?[nf]|nap|a?msl|aod|ahd|(navd|ngvd|ign|dhhn|evrf|dvr)\d*"
)


@dataclass(frozen=True)
class Meaning:
    """``name`` is the documented one. ``weak`` names count only when no other fits."""

    name: str
    usual: frozenset[str]
    weak: frozenset[str] = frozenset()
    ignored: frozenset[str] = frozenset()
    has_unit: bool = False


FROM = Meaning(
    "from",
    _words(
        "from start begin origin de origem inicio inicial partida desde origen depart debut origine von "
        "anfang startpunkt anfangspunkt vonpunkt frompoint fromid frombm fromstation startpoint startid"
    ),
    _words("back backsight bs re atras arriere ruckblick source"),
    _POINT,
)
TO = Meaning(
    "to",
    _words(
        "to end finish destination para ate destino fim final chegada hasta hacia fin llegada vers arrivee "
        "nach bis ende ziel zielpunkt endpunkt nachpunkt topoint toid tobm tostation endpoint endid"
    ),
    _words("a al zu fore foresight fs vante adelante avant vorblick target"),
    _POINT,
)
DH = Meaning(
    "dh",
    _words(
        "differenceelevation difnivel difaltura hohendiff hoehendiff "
        "dh deltah dz deltaz hdiff diffh heightdiff heightdifference differenceheight elevationdifference "
        "elevdiff leveldifference differencelevel deltaheight desnivel diferencanivel diferencaaltura "
        "diferencaaltitude diferenciaaltura diferencianivel diferenciacota denivele denivelee denivellation "
        "differencehauteur differencealtitude differenceniveau hohenunterschied hoehenunterschied "
        "hohendifferenz hoehendifferenz"
    ),
    # "fall" is here so that "rise" beside it is not taken alone.
    _words("dn rise fall diff difference delta"),
    has_unit=True,
)
LENGTH = Meaning(
    "length",
    _words(
        "length len distance dist linelength sectionlength comprimento distancia extensao longitud longueur "
        "lange laenge strecke entfernung distanz streckenlange weglange comprimentolinha compriment"
    ),
    _words("l km m"),
    has_unit=True,
)
SETUPS = Meaning(
    "setups",
    _words(
        "setups setup stations estacoes lances instalacoes estaciones estacionamientos puestas niveladas "
        "nivelees misesstation aufstellungen standpunkte stationen"
    ),
    ignored=_words("n no nb num number numero nombre anzahl count"),
)
SIGMA = Meaning(
    "sigma",
    _words(
        "sigma sd std stdev stddev standarddeviation desviopadrao desviacionestandar desviaciontipica "
        "ecarttype standardabweichung stdabw"
    ),
    _words("dp"),
    _words("h dh height"),
    has_unit=True,
)
EXCLUDED = Meaning(
    "excluded",
    _words("excluded exclude excluido excluida excluir exclu exclue exclure ausgeschlossen ausschliessen"),
)
ID = Meaning(
    "id",
    _words(
        "benchmarkname benchmarkno bmname bmno stationname stationno nomrepere nomern "
        "pointid ptid benchmarkid bmid stationid point benchmark bm station rn ponto marco estacao punto "
        "estacion repere punkt punktnummer punktnr punktname pktnr festpunkt pointname pointnumber pointno "
        "identifier identificador identifiant matricule idponto idpunto idpoint nomeponto nombrepunto "
        "nompoint numeropoint"
    ),
    _words("name nome nombre nom code codigo nr nummer numero label bezeichnung"),
)
HEIGHT = Meaning(
    "height",
    _words(
        "normalhohe normalhoehe "
        "height elevation elev rl reducedlevel orthometricheight altitude altura cota altitud elevacao "
        "elevacion altitudeortometrica hauteur cote hohe hoehe"
    ),
    _words("h z level alt"),
    has_unit=True,
)
# The weak names of a role count only if the column holds roles.
ROLE = Meaning(
    "role",
    _words("papel funcao rol funcion rolle fixed isfixed fix fixo fijo fixe fest"),
    _words("type tipo typ art status kind class control controle datum known"),
)
LINE_MEANINGS = (FROM, TO, DH, LENGTH, SETUPS, SIGMA, EXCLUDED)
BENCHMARK_MEANINGS = (ID, HEIGHT, ROLE, SIGMA)
_BRIEF = {"length": "len", "height": "elev", "sigma": "sd"}
EXACT, USUAL, WEAK = range(3)
# LevelNet's own results. Taken for inputs, they would change the weights of the next run.
_RESULTS = _words("sd_obs_mm sd_dh_mm sd_h_mm")


def plain(text: str) -> str:
    """Lower case, without accents."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))


def _tokens(text: str) -> list[str]:
    text = plain(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text))
    return re.findall(
        r"[^\W_]+", text.replace("δ", " delta ").replace("∆", " delta ").replace("σ", " sigma ")
    )


def _split_unit(words: list[str]) -> tuple[list[str], list[str]]:
    """The other words, and the units. A unit may take up to three words, as "US survey ft" does."""
    others: list[str] = []
    units: list[str] = []
    place = 0
    while place < len(words):
        count = next((n for n in (3, 2, 1) if "".join(words[place : place + n]) in _UNIT_OF), 0)
        (units if count else others).append("".join(words[place : place + (count or 1)]))
        place += count or 1
    return others, units


@lru_cache(maxsize=4096)
def _parse(name: str) -> tuple[tuple[str, ...], str | None]:
    """A name's words, and its unit as written."""
    for bracket in re.finditer(r"[(\[{]([^)\]}]*)[)\]}]", name):
        inside, outside = _tokens(bracket[1]), _tokens(name[: bracket.start()] + " " + name[bracket.end() :])
        others, units = _split_unit(inside)
        # Words beside a unit name a datum, as in "m NHN". A factor or a second unit makes another unit.
        if len(units) == 1 and not any(word.isdigit() for word in others[:1] if word == inside[0]):
            return tuple(outside), units[0]
        if units or 0 < len("".join(inside)) <= 2:
            return tuple(outside), bracket[1].strip()
    words = _tokens(name)
    others, units = _split_unit(words[1:])
    if units:
        return (words[0], *others), "/".join(units)
    return tuple(words), words[0] if len(words) == 1 and words[0] in _UNIT_OF else None


def unit_in(name: str) -> str | None:
    """The unit that a name states: a key of ``METRES_IN``, or as written if it is none of those."""
    written = _parse(name)[1]
    return _UNIT_OF.get(written or "", written)


def is_unit(text: str) -> bool:
    return "".join(_tokens(text)) in _UNIT_OF


def fit(name: str, meaning: Meaning) -> int | None:
    """How well a name fits: EXACT, USUAL, WEAK, or None for not at all."""
    words, unit = _parse(name)
    # A sigma in mm/√km is not that of a line.
    if (unit and (not meaning.has_unit or (meaning is SIGMA and "/" in unit))) or name.casefold() in _RESULTS:
        return None
    whole = "".join(words)
    if whole == meaning.name and bool(unit) == meaning.has_unit:
        return EXACT
    bare = [word for word in words if word not in meaning.ignored]
    bare = [word for word in bare if meaning is not HEIGHT or not _HEIGHT_SYSTEM.fullmatch(word)]
    forms = {whole, "".join(bare), "".join(word for word in bare if word not in _FILLER)}
    if meaning is FROM and len(words) > 1 and words[0] != "de":
        forms.discard("de")
    if meaning.name in forms or forms & meaning.usual:
        return USUAL
    is_symbol = meaning is LENGTH and whole in ("s", "d") and unit in ("km", "m")
    return WEAK if forms & meaning.weak or is_symbol else None


def best_fits(names: Sequence[str], meaning: Meaning) -> tuple[int | None, list[int]]:
    """The best fit among the names, and the columns that have it."""
    fits = [fit(name, meaning) for name in names]
    best = min((rank for rank in fits if rank is not None), default=None)
    return best, [column for column, rank in enumerate(fits) if rank is not None and rank == best]


def shortened(name: str, most_bytes: int) -> str:
    """A name short enough for a shapefile that keeps its meaning and unit. Cutting "_mm" would leave "_m"."""
    if len(name.encode()) <= most_bytes:
        return name
    unit = unit_in(name)
    suffix = f"_{unit}" if unit in METRES_IN else ""
    meanings = [
        meaning for meaning in (*LINE_MEANINGS, *BENCHMARK_MEANINGS) if fit(name, meaning) in (EXACT, USUAL)
    ]
    if meanings and (suffix or not unit):
        name = meanings[0].name
        return name + suffix if len(name + suffix) <= most_bytes else _BRIEF.get(name, name[:2]) + suffix
    stem = name.encode()[: most_bytes - len(suffix)].decode(errors="ignore").rstrip(" _([")
    while unit_in(stem) and len(stem) > 1:
        stem = stem[:-1]
    return (stem.rstrip(" _([") or "field") + suffix
