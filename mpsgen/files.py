"""Reading users' files with care, writing ours whole or not at all, and finding those that ship with the package."""

import codecs
import gzip
import importlib
import os
import re
import secrets
import stat
import sys
import tempfile
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TypeAlias, cast

from mpsgen.errors import InputError, cause_of, warn

PathLike: TypeAlias = str | os.PathLike[str]

_GZIP_LEVEL = 4  # higher levels trade time for a slightly smaller file
_LARGE_PIECE = 2**18  # bytes; a smaller piece is not worth handing to a thread
_PACKING_MARKS = {"gzip": rb"\x1f\x8b", "bzip2": rb"BZh\d1AY&SY", "xz": rb"\xfd7zXZ\0"}
_UNPACKERS = {"gzip": "gzip", "bzip2": "bz2", "xz": "lzma"}  # modules, imported only when they are needed
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


class WriteError(InputError):
    """A file could not be written."""

    def __init__(self, path: PathLike, cause: str) -> None:
        super().__init__(path, cause)

    def __str__(self) -> str:
        return "{}: cannot write it: {}".format(*self.args)


def bundled(folder: str) -> Path:
    """Returns the folder `templates` or `instances`: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).parent
    inside = package / "bundled" / folder
    return inside if inside.is_dir() else package.parent / folder


def is_folder(output: PathLike) -> bool:
    """Whether an output names a folder: one that exists, or any name with a slash at its end."""
    return str(output).endswith(("/", os.sep)) or os.path.isdir(output)


def can_write(output: PathLike) -> bool:
    """Whether nothing that can be seen beforehand stands in the way of writing this file."""
    try:
        with suppress(FileNotFoundError):
            os.stat(output)
    except (OSError, ValueError):  # such as a name that is too long, or a loop of links
        return False
    if is_folder(output) or is_folder(Path(output)):
        return False
    if _is_device_or_pipe(Path(output)):
        return os.access(output, os.W_OK)
    folder = next((parent for parent in Path(os.path.realpath(output)).parents if os.path.exists(parent)), Path())
    return folder.is_dir() and os.access(folder, os.W_OK)


def _is_device_or_pipe(path: Path) -> bool:
    return path.exists() and not path.is_file()


def scratch_folder() -> tempfile.TemporaryDirectory[str]:
    """Returns a temporary folder. A failure to remove it, as while a virus scanner reads it, is ignored."""
    return tempfile.TemporaryDirectory(prefix="mpsgen-", ignore_cleanup_errors=True)


def read_bytes(path: Path, limit: int, instead: str = "") -> bytes:
    """Returns a file's content, unpacked if it is compressed with gzip, bzip2 or xz.

    Args:
        path: The file.
        limit: The most bytes that it may have, unpacked.
        instead: What to do when it has more, as a sentence for the error.
    """
    data, packing = bytearray(), None
    try:
        with path.open("rb") as raw:
            packing = next((name for name, mark in _PACKING_MARKS.items() if re.match(mark, raw.peek(10))), None)
            stream = importlib.import_module(_UNPACKERS[packing]).open(raw) if packing else raw
            too_large = os.fstat(raw.fileno()).st_size > limit
            while not too_large and (chunk := stream.read(2**22)):
                data += chunk
                too_large = len(data) > limit
    except MemoryError:
        raise
    except Exception as error:  # each unpacker has errors of its own
        if packing:
            raise InputError(f"{path}: the {packing} data is damaged or cut short") from error
        raise InputError(f"{path}: cannot read it: {getattr(error, 'strerror', error)}") from error
    if too_large:
        raise InputError(f"{path}: larger than the limit of {limit // 2**20} MiB. {instead}".rstrip())
    return bytes(data)


def decode(data: bytes, path: Path, encoding: str | None = None, hint: str = "Save it as UTF-8") -> str:
    """Returns text with `\\n` line ends and composed accents. A byte-order mark outranks `encoding`."""
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    known = marked or _unmarked_utf16(data) or encoding
    try:
        text = data.decode(known or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        if known:
            raise InputError(f"{path}:{line}: not valid {known} text. {hint}") from error
        if b"\0" in data:
            raise InputError(f"{path}: not a text file") from error
        lenient = data.decode(errors="replace")
        if len(re.findall("[^\0-\x7f]", lenient)) >= 2 * lenient.count("\ufffd"):
            raise InputError(f"{path}:{line}: UTF-8 text, but with a stray byte here. {hint}") from error
        # Latin-1 stands in for the five bytes that Windows-1252 lacks, so that different names stay different.
        table = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 160)}
        text = data.decode("latin-1").translate(table)
        warn(f"{path}:{line}: not UTF-8, so read as Windows-1252. If names look wrong: {hint}")
    if "\r" in text:
        text = re.sub("\r+\n|\r", "\n", text)
    text = text.lstrip("\ufeff").rstrip("\x1a")  # DOS tools end a file with Ctrl-Z
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{path}:{line}: not a text file: it holds a NUL byte")
    return unicodedata.normalize("NFC", text)


def _unmarked_utf16(data: bytes) -> str | None:
    """Returns UTF-16 if most characters at the start have a zero byte, and nearly all zeros are on one side."""
    start = data[:400]
    for name, zeros in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if zeros.count(0) > len(start) / 4 and zeros.count(0) > 0.9 * start.count(0):
            return name
    return None


def read_text(path: Path, limit: int, instead: str = "") -> str:
    return decode(read_bytes(path, limit, instead), path)


def refuse_overwriting(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """Raises `InputError` if an output is an input or another output, by whatever name or link."""
    sources = [path for path in inputs if path]
    earlier: list[Path] = []
    for output in filter(None, outputs):
        # Outputs may not exist yet, so the disk cannot be asked about them. Two may not differ in case alone.
        clashes = [other for other in earlier if _folded(other) == _folded(output)]
        clashes += [other for other in (*sources, *earlier) if _is_same_file(output, other)]
        if clashes:
            other = "" if clashes[0] == output else f" ({clashes[0]})"
            cause = f"writing there would replace an input or another output{other}"
            raise InputError(f"{output}: {cause}. Choose another name")
        earlier.append(output)


def _folded(path: Path) -> str:
    """Returns the path as a disk sees it that ignores case and the way in which accents are encoded."""
    return unicodedata.normalize("NFD", os.path.realpath(path)).casefold()


def _is_same_file(output: Path, other: Path) -> bool:
    if os.path.realpath(output) == os.path.realpath(other):
        return True
    try:
        first, second = os.stat(output), os.stat(other)
        if first.st_ino and os.path.samestat(first, second):
            return True
        # Some network disks have no true file numbers. There, a name that opens but is not listed is an alias.
        return _folded(output) == _folded(other) and not (_is_listed(output) and _is_listed(other))
    except (OSError, ValueError):
        return False


def _is_listed(path: Path) -> bool:
    """Whether the file and all its folders are spelled as the disk lists them."""
    real = Path(os.path.realpath(path))
    return all(step.name in os.listdir(step.parent) for step in (real, *real.parents) if step.name)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Yields a stream that becomes `path` only if the block ends well. `.gz` compresses; `-` is standard output."""
    if str(path) == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    try:
        with _beside(path) as raw, ExitStack() as stack:
            stream = raw
            if path.suffix.lower() == ".gz":
                packer = gzip.GzipFile(filename="", mode="wb", fileobj=raw, mtime=0, compresslevel=_GZIP_LEVEL)
                stream = cast(BinaryIO, stack.enter_context(packer))
            try:
                yield stream
                raw.flush()
            except KeyboardInterrupt:
                _drop_unwritten(raw)
                raise
    except OSError as error:
        raise WriteError(path, cause_of(error)) from error


def _drop_unwritten(stream: BinaryIO) -> None:
    """Discards what is buffered. Closing would flush it, and wait for ever on a pipe whose reader has stalled."""
    with open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


@contextmanager
def _beside(path: Path) -> Iterator[BinaryIO]:
    """Yields a draft in the same folder, which takes the path's place if the block ends well."""
    if _is_device_or_pipe(path):  # it must not be renamed over
        with path.open("wb") as stream:
            yield stream
        return
    target = Path(os.path.realpath(path))
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".{target.name[:50]}.{secrets.token_hex(4)}.tmp")
    try:
        with draft.open("xb") as stream:
            yield stream
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def writing_behind(stream: BinaryIO) -> Iterator[Callable[[bytes], None]]:
    """Yields a `write` that has another thread compress and store a large piece while the next is made.

    A pipe is written directly: its reader may stall, and that thread could not be interrupted.
    """
    pending: list[Future[int]] = []
    target = stream.fileobj if isinstance(stream, gzip.GzipFile) else stream

    def write(data: bytes) -> None:
        if pending:
            pending.pop().result()
        if len(data) > _LARGE_PIECE and target.seekable():
            pending.append(pool.submit(stream.write, data))
        else:
            stream.write(data)

    with ThreadPoolExecutor(1) as pool:
        yield write
        write(b"")


def spreadsheet_text(text: str) -> str:
    """Returns a CSV cell that a spreadsheet shows as text and never runs as a formula."""
    return f"'{text}" if text.lstrip()[:1] in tuple("=+-@") or text[:1] in ("\t", "\r") else text
