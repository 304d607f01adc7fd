"""What the name of a column may mean, and how well it fits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate

from .units import METRES_IN, parse_name, unit_in
from .vocabulary import TABLE_WORDS, Vocabulary, plain, words_in

# The documented name; a synonym; one of those with more words; a short or loose name; a vague one.
EXACT, USUAL, NEAR, WEAK, GUESS = range(5)
_NONE = GUESS + 1
_LONGEST_NAME = 80
_words = TABLE_WORDS.words
# Words that add nothing to a name: "desnível observado" means "desnível".
_FILLER = _words("filler", "mean")
_HEIGHT_SYSTEMS = _words("height system")
_HORIZONTAL, _VERTICAL = _words("horizontal"), _words("height", "height weak", "height guess")
_PER_KM, _PER_SETUP = _words("km"), _words("setup")


@dataclass(frozen=True, eq=False)
class Meaning:
    """``name`` is the documented one. ``ignored`` words may stand beside a name, as "RN" in "RN inicial"."""

    name: str
    usual: frozenset[str]
    weak: frozenset[str] = frozenset()
    ignored: frozenset[str] = frozenset()
    has_unit: bool = False
    guessed: frozenset[str] = frozenset()
    # A name needs one of these words too, as "dh back" does: sure ones, abbreviations, and vague ones.
    marks: tuple[frozenset[str], ...] = ()
    mark_suffices: bool = False
    spells_unit: bool = False  # its unit is no length, and stands among the ignored words


def meaning(
    name: str, vocabulary: Vocabulary = TABLE_WORDS, *, has_unit: bool = False, ignored: Sequence[str] = ()
) -> Meaning:
    """From the keys NAME, "NAME weak", "NAME guess" and "NAME extra". ``ignored`` are further keys."""

    def forms(key: str) -> frozenset[str]:
        phrases = map(words_in, vocabulary.phrases(key))
        bare = ([word for word in words if word not in _FILLER] for words in phrases if len(words) > 2)
        return vocabulary.words(key) | {"".join(words) for words in bare if len(words) > 1}

    extra = vocabulary.words(f"{name} extra", *ignored)
    return Meaning(name, forms(name) | {name}, forms(f"{name} weak"), extra, has_unit, forms(f"{name} guess"))


def _of_run(whole: Meaning, run: str) -> Meaning:
    marks = tuple(_words(key) for key in (run, f"{run} weak", f"{run} guess"))
    is_dh = whole.name == "dh"
    return replace(whole, name=run if is_dh else f"{whole.name} {run}", marks=marks, mark_suffices=is_dh)


FROM = meaning("from", ignored=["point", "line"])
TO = meaning("to", ignored=["point", "line"])
SECTION = meaning("section", ignored=["point"])
DH = meaning("dh", has_unit=True, ignored=["line"])
LENGTH = meaning("length", has_unit=True, ignored=["line"])
SETUPS = meaning("setups", ignored=["line"])
SIGMA = meaning("sigma", has_unit=True)
SIGMA_RATE = replace(
    SIGMA, ignored=SIGMA.ignored | _words("sigma rate", "mm"), marks=(_PER_KM | _PER_SETUP,), spells_unit=True
)
WEIGHT = meaning("weight", ignored=["line"])
EXCLUDED = meaning("excluded", ignored=["role extra", "line"])
ID = meaning("id", ignored=["point"])
HEIGHT = meaning("height", has_unit=True, ignored=["height system"])
ROLE = meaning("role", ignored=["point"])
_AXES = meaning("east", has_unit=True), meaning("north", has_unit=True)
# For a row that holds two runs: the forward run's column, and the back run's.
OF_RUNS = {
    whole: (_of_run(whole, "forward"), _of_run(whole, "back")) for whole in (DH, LENGTH, SETUPS, SIGMA)
}
FORWARD, BACK = OF_RUNS[DH]

LINE_MEANINGS = (FROM, TO, DH, FORWARD, BACK, LENGTH, SETUPS, SIGMA, WEIGHT, EXCLUDED)
BENCHMARK_MEANINGS = (ID, HEIGHT, ROLE, SIGMA)
_BRIEF = {"length": "len", "height": "elev", "sigma": "sd", "forward": "fwd", "setups": "turns"}
# Short names for the loose ones, and for the words that make a column suspect, where a cut would lose them.
_LOOSE = (
    (FROM, "source"),
    (TO, "target"),
    (ID, "name"),
    (ROLE, "type"),
    (SETUPS, "setup"),
    (EXCLUDED, "omit"),
)
_HINTS = ((_words("sigma hint"), "sd_etc"), (_words("adjusted"), "adj"))

# LevelNet's own results. Taken for inputs, they would change the next run.
_RESULTS = """
    dh_adj v_mm sd_obs_mm sd_dh_mm sd_v_mm redundancy w_test mdb_mm bnr adj_status h_adj sd_h_mm shift_mm
    h_check mra_weight mra_sigma mra_sig_b outlier suspect series routes test_stat blunder_mm out_status
    cause remedy released runs_mm excl_run out_run susp_run vc_sigma vc_sig_b vc_shared staff_mm grav_mm
    dh_corr_mm corr_type corr_est planned success stretch trials move_mm sd_move_mm mdd_mm rate_mm_yr sd_rate
    alarm mv_status step_mm diff_mm sd_diff_mm tilt file_line listed pl_status weak read_doubt
    mv_check mv_first mv_last read_as
"""
_RESULT_NAMES = frozenset(_RESULTS.split())


def is_result(name: str) -> bool:
    return plain(name) in _RESULT_NAMES


def rate_in(name: str) -> str | None:
    """For a sigma: "km" or "setup" if its name makes it one per √km or per √setup."""
    return "km" if mentions(name, _PER_KM) else "setup" if mentions(name, _PER_SETUP) else None


def is_horizontal(name: str) -> bool:
    """Whether the name speaks of a position, and not of a height."""
    words = set(parse_name(name[:_LONGEST_NAME])[0])
    return bool(words & _HORIZONTAL) and not words & _VERTICAL


def mentions(name: str, phrases: frozenset[str]) -> bool:
    """Whether any of these stands in the name, whatever else does."""
    words = words_in(name[:_LONGEST_NAME])
    return any("".join(words[a:b]) in phrases for b in range(len(words) + 1) for a in range(b))


def resembles(name: str, phrases: frozenset[str]) -> bool:
    """Whether the name mentions one of these, or has a word that begins with one."""
    stems = tuple(phrase for phrase in phrases if len(phrase) > 3)
    return mentions(name, phrases) or any(word.startswith(stems) for word in words_in(name))


@lru_cache(maxsize=16384)
def fit(name: str, meaning: Meaning) -> int | None:
    """How well a name fits, from EXACT to GUESS; None for not at all."""
    if len(name) > _LONGEST_NAME or is_result(name):
        return None
    words, unit = (tuple(words_in(name)), None) if meaning.spells_unit else parse_name(name)
    if (unit and not meaning.has_unit) or (meaning is SIGMA and (rate_in(name) or "/" in (unit or ""))):
        return None
    whole = "".join(words)
    if not meaning.marks:
        if whole in meaning.usual or whole == meaning.name:
            return EXACT if whole == meaning.name and bool(unit) == meaning.has_unit else USUAL
        if meaning is LENGTH and whole in ("s", "d") and unit in ("km", "m", "км", "м"):
            return WEAK
        if whole in meaning.weak or whole in meaning.guessed:
            return WEAK if whole in meaning.weak else GUESS
    if meaning is HEIGHT:
        # The year of a height system, as in NAVD88.
        pairs = zip(("", *words), words)
        words = tuple(word for last, word in pairs if not (word.isdigit() and last in _HEIGHT_SYSTEMS))
    bare = tuple(word for word in words if word not in _FILLER)
    rank = min(_rank(found, meaning) for form in {words, bare} for found in _readings(form, meaning))
    return None if rank == _NONE else rank


def _readings(words: Sequence[str], meaning: Meaning) -> set[tuple[int, int]]:
    """Each way to cut the words into known phrases, as the ranks of its best name and of its mark."""
    text, breaks = "".join(words), {0, *accumulate(map(len, words))}
    reached: dict[int, set[tuple[int, int]]] = {0: {(_NONE, _NONE)}}
    for start in range(len(text)):
        for end in range(start + 1, len(text) + 1) if start in reached else ():
            for name, mark in _parts(text[start:end], meaning, {start, end} <= breaks, start == 0):
                reached.setdefault(end, set()).update(
                    (min(name, before), min(mark, marked))
                    for before, marked in reached[start]
                    # Two names within one word are chance, and two marks contradict each other.
                    if (start in breaks or _NONE in (name, before)) and _NONE in (mark, marked)
                )
    return reached.get(len(text)) or {(_NONE, _NONE)}


def _parts(piece: str, meaning: Meaning, stands_alone: bool, is_first: bool) -> Iterator[tuple[int, int]]:
    """What a piece of a name can be. Inside a word, as in "frombm", only the surest phrases count."""
    if len(piece) < 2 and not stands_alone:
        return
    # In "RN de chegada" it means "of", not "from".
    if is_first or piece != "de":
        if piece in meaning.usual:
            yield NEAR, _NONE
        elif stands_alone and (piece in meaning.weak or piece in meaning.guessed):
            yield WEAK if piece in meaning.weak else GUESS, _NONE
    if piece in meaning.ignored or (stands_alone and piece in _FILLER):
        yield _NONE, _NONE
    for rank, marks in zip((USUAL, WEAK, GUESS), meaning.marks):
        if piece in marks and (stands_alone or rank == USUAL):
            yield _NONE, rank


def _rank(found: tuple[int, int], meaning: Meaning) -> int:
    name, mark = found
    if not meaning.marks:
        return name
    if mark == USUAL and name > NEAR and meaning.mark_suffices:
        return WEAK
    return max(name, mark)


def best_fits(names: Sequence[str], meaning: Meaning) -> tuple[int | None, list[int]]:
    """The best fit among the names, and the columns that have it."""
    fits = [fit(name, meaning) for name in names]
    best = min((rank for rank in fits if rank is not None), default=None)
    return best, [column for column, rank in enumerate(fits) if rank is not None and rank == best]


def looks_like(names: Sequence[str]) -> str:
    """ "lines", "benchmarks" or "", going by the names of a table's columns alone."""

    def has(meaning: Meaning, worst: int = GUESS) -> bool:
        rank = best_fits(names, meaning)[0]
        return rank is not None and rank <= worst

    if (
        has(DH, NEAR)
        or has(FORWARD, NEAR)
        or (has(FROM) and has(TO) and any(map(has, (DH, FORWARD, LENGTH))))
    ):
        return "lines"
    return "benchmarks" if has(ID) and (has(HEIGHT, WEAK) or "h_adj" in names) else ""


def position_columns(names: Sequence[str]) -> list[int]:
    """Those of x and y, or none."""
    fits = [best_fits(names, axis)[1] for axis in _AXES]
    return [found[0] for found in fits] if all(fits) else []


def shortened(name: str, most_bytes: int) -> str:
    """A name short enough for a shapefile that keeps its meaning and unit. Cutting "_mm" would leave "_m"."""
    if len(name.encode()) <= most_bytes:
        return name
    unit = unit_in(name)
    suffix = f"_{unit}" if unit in METRES_IN else ""
    for short in _short_names(name, suffix) if suffix or not unit or rate_in(name) else ():
        if len(short) <= most_bytes:
            return short
    cut = name.encode()[:most_bytes].decode(errors="ignore")
    if (loose := _loose_name(name, cut)) and len(loose + suffix) <= most_bytes:
        return loose + suffix
    stem = name.encode()[: most_bytes - len(suffix)].decode(errors="ignore").rstrip(" _([")
    while unit_in(stem) and len(stem) > 1:
        stem = stem[:-1]
    return (stem.rstrip(" _([") or "field") + suffix


def _loose_name(name: str, cut: str) -> str:
    for run, short in ((FORWARD, "dh_1"), (BACK, "dh_2")):
        if fit(name, run) == GUESS and mentions(name, DH.usual):
            return short
    for whole, short in _LOOSE:
        if fit(name, whole) == WEAK and fit(cut, whole) is None:
            return "known" if whole is ROLE and mentions(name, _words("role flag")) else short
    if "".join(words_in(name)) in _words("included"):
        return "use"
    return next((short for words, short in _HINTS if mentions(name, words) and not mentions(cut, words)), "")


def _short_names(name: str, suffix: str) -> Iterator[str]:
    """Names of the same meaning, the plainest first."""
    if fit(name, SIGMA_RATE) is not None:
        yield f"sd_{rate_in(name)}"
    for whole in (*LINE_MEANINGS, *BENCHMARK_MEANINGS):
        rank = fit(name, whole)
        if rank is not None and rank <= (WEAK if whole.mark_suffices else NEAR):
            yield whole.name + suffix
            yield _BRIEF.get(whole.name, whole.name[:2]) + suffix
    for whole, runs in OF_RUNS.items():
        for letter, run in zip("fb", runs):
            if whole is not DH and fit(name, run) not in (None, GUESS):
                yield f"{_BRIEF[whole.name]}_{letter}{suffix}"
    if fit(name, SECTION) is not None:
        yield SECTION.name
    for whole in (WEIGHT, SIGMA):
        # It stays a column that may matter, without becoming one that is used.
        if fit(name, whole) is None and mentions(name, whole.usual):
            yield f"{_BRIEF.get(whole.name, whole.name)}_etc{suffix}"
