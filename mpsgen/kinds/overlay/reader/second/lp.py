"""Respells an LP file in the plainest LP. It takes for granted that the first reading has accepted the file."""

import re
from collections import deque
from collections.abc import Iterator, Sequence

from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.lp_sections import LpSection
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense, Splitting
from mpsgen.kinds.overlay.reader.second.respelled import OTHER_SIDE, Respelled, decode_name, encode_name

_FIGURE = r"(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_SYMBOL = re.compile(rf"[-+]?(?:{_FIGURE}|(?i:inf|infinity))|[-+:]|[<=>]=?|=[<>]", re.ASCII)
_PIECE = re.compile(rf"{_FIGURE}|[<>]=?|=[<=>]?|[-+:]|(?:[^-+:<=>\[]|\[(?:[^\[\]]|\[[^\]]*+\])*+\]*+)++", re.ASCII)
_RELATIONS = {"<": "<=", "=<": "<=", ">": ">=", "=>": ">=", "==": "="}
_MIRRORED = {"<=": ">=", ">=": "<=", "=": "="}


def respelled_lp(sections: Sequence[LpSection], text: str, dialect: Dialect, splitting: Splitting) -> Respelled:
    name = re.compile(dialect.name if splitting == "by spaces" else "(?!)")
    words: dict[str, deque[str]] = {kind: deque() for kind in ("rows", "bounds", "general", "binary")}
    words |= {section.kind: deque(_words(section.text, name)) for section in sections}
    sense: ObjectiveSense | None = "maximize" if "maximize" in words else "minimize" if "minimize" in words else None
    general, binary = (list(map(_as_name, words[kind])) for kind in ("general", "binary"))
    lines = [
        *("minimize", _objective(words.get(sense or "", deque()), text)),
        *("st", *_rows(words["rows"])),
        *("bounds", *_bounds(words["bounds"], dialect)),
        *("general", *general, *binary, "end"),
    ]
    return Respelled(
        lines, None if dialect.loses_sense and sense == "minimize" else sense, set(map(decode_name, binary))
    )


def _words(text: str, name: re.Pattern[str]) -> Iterator[str]:
    """Yields the tokens of a text. Names are encoded, and so start with x, and each relation has one spelling."""
    for word in re.sub(r":(?=\s|$)", " :", text).split():
        for piece in [word] if _SYMBOL.fullmatch(word) or name.fullmatch(word) else _PIECE.findall(word):
            if not _SYMBOL.fullmatch(piece):
                yield encode_name(piece)
            elif piece[0] in "+-" and piece[1:]:
                yield from (piece[0], piece[1:])
            else:
                yield _RELATIONS.get(piece, piece)


def _as_name(word: str) -> str:
    """Encodes `inf` as a name, for the places where no number can stand. Other words stay as they are."""
    return encode_name(word) if word[0] in "iI" else word


def _skip_label(words: deque[str]) -> None:
    if len(words) > 1 and words[1] == ":":
        words.popleft()
        words.popleft()


def _objective(words: deque[str], text: str) -> str:
    _skip_label(words)
    terms = " ".join(map(_as_name, words))
    commented = re.search(r"\\\* constant term = (\S+) \*", text)
    has_constant = re.search(r"(?<!\S)[0.]*[1-9]\S*+(?! x)", terms)
    return f"{terms} + {commented[1]}" if commented and not has_constant else terms


def _rows(words: deque[str]) -> Iterator[str]:
    """Yields a line for each row, labelled by position. HiGHS has no ranges in LP, so a range becomes two rows."""
    number = 0
    while words:
        _skip_label(words)
        left, relation = _up_to_relation(words)
        if _is_a_value(left) and _starts_with_a_term(words):
            side, mirrored = " ".join(left), _MIRRORED[relation]
            left, relation = _up_to_relation(words)
            yield f"{OTHER_SIDE}{number}: {' '.join(map(_as_name, left))} {mirrored} {side}"
        yield f"r{number}: {' '.join(map(_as_name, left))} {relation} {_value(words)}"
        number += 1


def _up_to_relation(words: deque[str]) -> tuple[list[str], str]:
    left = []
    while words[0] not in _MIRRORED:
        left.append(words.popleft())
    return left, words.popleft()


def _is_a_value(words: list[str]) -> bool:
    unsigned = [word for word in words if word not in "+-"]
    return len(unsigned) == 1 and unsigned[0][0] != "x"


def _starts_with_a_term(words: deque[str]) -> bool:
    """Whether a column comes next, perhaps after a coefficient, and not a side and then the next row's label."""
    ahead = (word for word in words if word not in "+-")
    first, second, third = (next(ahead, "?") for _ in range(3))
    return first[0] == "x" or (second[0] in "xiI" and third != ":")


def _value(words: deque[str]) -> str:
    """Pops the next number with its signs, or else the next name."""
    taken = [words.popleft()]
    while taken[-1] in "+-":
        taken.append(words.popleft())
    return " ".join(taken)


def _bounds(words: deque[str], dialect: Dialect) -> list[str]:
    """Returns a line for each bound, with the name first. Lower bounds that the writer omits come first."""
    top, lines = list[str](), list[str]()
    while words:
        first = _value(words)
        has_left = first[0] != "x" and words[0] in _MIRRORED and words[1][0] in "xiI"
        if has_left:
            relation, name = words.popleft(), _as_name(words.popleft())
            lines.append(f"{name} {_MIRRORED[relation]} {first}")
        else:
            name = _as_name(first)
        if words and words[0] in _MIRRORED:
            lines.append(f"{name} {words.popleft()} {_value(words)}")
        elif not has_left:
            words.popleft()
            lines.append(f"{name} >= -inf" if dialect.free_keeps_upper else f"{name} free")
        if dialect.omits_infinite_lower:
            top.append(f"{name} >= -inf")
    return top + lines
