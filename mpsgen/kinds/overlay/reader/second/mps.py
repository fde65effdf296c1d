"""Respells an MPS file as plain free MPS. It takes for granted that the first reading has accepted the file."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator

from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense, Splitting
from mpsgen.kinds.overlay.reader.second.respelled import Respelled, encode_name

_HEADER = re.compile(r"(?i)\s*(NAME|OBJSENSE|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)\s*")
_HEADER_WITH_VALUE = re.compile(r"(?i)(NAME|OBJSENSE|OBJNAME)\s+(.*)")
_FIXED = re.compile(r".(.{2}).(.{8})..(.{8})..(.{12})...(.{8})..(.{12})")


def respelled_mps(text: str, dialect: Dialect, splitting: Splitting) -> Respelled:
    sections = _sections(text, splitting)
    row_types = {fields[1]: fields[0].upper() for fields in sections["ROWS"]}
    candidates = [*map(" ".join, sections["OBJNAME"]), *(name for name in row_types if row_types[name] == "N"), "\n"]
    objective = candidates[0]
    sense, negate_costs, negate_constant = _objective_signs(text, sections["OBJSENSE"], dialect)

    lines = ["NAME", "ROWS", f" N {encode_name(objective)}"]
    lines += [f" {row_type} {encode_name(name)}" for name, row_type in row_types.items() if row_type != "N"]
    columns: set[str] = set()
    for section, negated in (("COLUMNS", negate_costs), ("RHS", negate_constant), ("RANGES", False)):
        lines.append(section)
        for owner, row, value in _entries(sections[section], row_types):
            if row is None:
                lines.append(f" m 'MARKER' {value}")
                continue
            if section == "COLUMNS":
                columns.add(owner)
            if row_types[row] == "N" and (row != objective or section == "RANGES"):
                if section != "COLUMNS":
                    continue
                row, value = objective, "0"  # a free row is dropped, but its column stays
            value = _negated(value) if negated and row == objective else value
            lines.append(f" {encode_name(owner) if section == 'COLUMNS' else 'set'} {encode_name(row)} {_plain(value)}")
    bounds, binaries = _bounds(sections["BOUNDS"], columns, dialect)
    return Respelled([*lines, "BOUNDS", *bounds, "ENDATA"], sense, binaries)


def _sections(text: str, splitting: Splitting) -> dict[str, list[list[str]]]:
    """The fields of each line, by section."""
    sections: dict[str, list[list[str]]] = defaultdict(list)
    section = ""
    for line in text.split("\n"):
        if line.startswith("*") or not line.strip():
            continue
        awaits_name = section == "OBJNAME" and not sections[section] and line[0].isspace()
        if (found := _HEADER.fullmatch(line)) and not awaits_name:
            section = found[1].upper()
        elif (found := _HEADER_WITH_VALUE.fullmatch(line)) and ("ROWS" not in sections or len(line.split()) == 2):
            section = found[1].upper()
            sections[section].append(found[2].split())
        else:
            sections[section].append(_fields(line, "usual" if section.startswith("OBJ") else splitting))
        if section == "ENDATA":
            break
    return sections


def _fields(line: str, splitting: Splitting) -> list[str]:
    if splitting == "by position" and (found := _FIXED.match(line.ljust(61))):
        return [field.strip() for field in found.groups() if field.strip()]
    if splitting == "by padding":
        return re.split(r"\s\s+|[^\S ]", re.sub(r"^ (UP|LO|F[XR]|MI|PL|BV|[LU]I) ", r"\1  ", line).strip())
    return line.split()


def _objective_signs(text: str, stated: list[list[str]], dialect: Dialect) -> tuple[ObjectiveSense | None, bool, bool]:
    """The sense; and whether the costs, and the objective's right-hand side, must be negated for HiGHS."""
    words = [fields[0] for fields in reversed(stated)] + re.findall(
        r"(?im)^\*(?:SENSE:|<meta origsense=')(MIN|MAX)", text
    )
    if not words:
        return None, False, dialect.rhs_is_constant
    if words[0].upper().startswith("MIN"):
        return "minimize", False, dialect.rhs_is_constant
    if dialect.negates_to_minimise:
        return "maximize", not stated, False
    return "maximize", False, dialect.rhs_is_constant


def _entries(lines: list[list[str]], rows: Container[str]) -> Iterator[tuple[str, str | None, str]]:
    """The column or set, the row and the value of each entry. A marker has no row."""
    owner = ""
    for fields in lines:
        if "'MARKER'" in fields and "'MARKER'" not in rows:
            yield owner, None, fields[-1]
            continue
        fields = _before_comment(fields, rows)
        if len(fields) % 2:
            owner, *fields = fields
        for row, value in zip(fields[::2], fields[1::2], strict=True):
            yield owner, row, value


def _bounds(lines: list[list[str]], columns: set[str], dialect: Dialect) -> tuple[list[str], set[str]]:
    """The lines of BOUNDS, and the binaries whose BV is left out because other bounds came first."""
    respelled, bounded, binaries = [], set[str](), set[str]()
    for fields in lines:
        bound_type, *rest = fields if len(fields) == 4 and fields[3][0] != "$" else _before_comment(fields, columns)
        bound_type = bound_type.upper()
        has_value = bound_type not in ("MI", "PL", "FR", "BV") or len(rest) == 3
        if has_value or (len(rest) == 2 and rest[0] in columns and rest[1] not in columns):
            name, value = rest[-2:]
        else:
            name, value = rest[-1], ""
        if bound_type == "BV" and name in bounded:
            binaries.add(name)
        else:
            respelled.append(f" {bound_type} set {encode_name(name)} {_plain(value)}")
        bounded.add(name)
        columns.add(name)
    if dialect.integers_are_unbounded:
        respelled += [f" PL set {encode_name(name)}" for name in columns - bounded]
    return respelled, binaries


def _before_comment(fields: list[str], names: Container[str]) -> list[str]:
    starts = [place for place in range(2, len(fields)) if fields[place][0] == "$" and fields[place] not in names]
    return fields[: min(starts, default=len(fields))]


def _plain(value: str) -> str:
    """Fortran writes 1D3 for 1e3."""
    return value.lower().replace("d", "e")


def _negated(value: str) -> str:
    return value[1:] if value.startswith("-") else "-" + value.lstrip("+")
