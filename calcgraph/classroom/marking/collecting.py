"""The files that a class handed in: one table, a folder, or a ZIP as Moodle downloads it."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path, PurePosixPath

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.text import MAX_FILE_BYTES, read_bytes
from calcgraph.messages import Message

MOST_FILES = 5000
LARGEST_ARCHIVE = 500 * 2**20
# Of all the tables together, and again of the markup inside their workbooks.
MOST_UNPACKED = 128 * 2**20
# A form has some 20 KB of markup, and a class's table rarely a hundred times more.
LARGEST_MARKUP = 4 * 2**20

_TABLES = (".xlsx", ".xlsm", ".csv", ".tsv")
_UPLOADER = re.compile(r"(?:^|/)([^/]+?)_[0-9]+_assignsubmission_")
_LITTER = re.compile(r"(^|/)(__MACOSX/|\.|~\$|Thumbs\.db$|desktop\.ini$)")
_UNSAFE = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.(/|$)")
# A class's own folder holds these beside the answers.
_DOCUMENTS = re.compile(r"(tasks|solutions|feedback)(/|\.pdf$)")
_UTF8_NAMES, _ENCRYPTED = 0x800, 0x1
_MOST_NAMED = 10


@dataclass(frozen=True)
class HandedIn:
    """`name` serves in messages. `uploader` is the student whom Moodle took the file from."""

    name: str
    data: bytes
    uploader: str = ""
    # Found in a folder or an archive, where a key or a roster may lie among the answers.
    is_one_of_many: bool = False


def collect(path: Path, warnings: list[Fault]) -> list[HandedIn]:
    if path.is_dir():
        return _from_folder(path, warnings)
    if path.is_file() and path.suffix.lower() == ".zip":
        if path.stat().st_size > LARGEST_ARCHIVE:
            raise _too_large(str(path), LARGEST_ARCHIVE)
        return _from_archive(path, str(path), warnings)
    return unpack(read_bytes(path), str(path), warnings)


def unpack(data: bytes, name: str, warnings: list[Fault]) -> list[HandedIn]:
    """The tables of a ZIP archive, or else the file itself. Nothing is written to the disk."""
    is_archive = name.lower().endswith(".zip")
    with suppress(zipfile.BadZipFile, ValueError, NotImplementedError):
        names = zipfile.ZipFile(io.BytesIO(data)).namelist()
        is_archive = {"[Content_Types].xml", "mimetype"}.isdisjoint(names)
    if is_archive:
        return _from_archive(io.BytesIO(data), name, warnings)
    return [HandedIn(name, data, _uploader(Path(name).name))]


def unpack_all(uploads: Sequence[tuple[bytes, str]], warnings: list[Fault]) -> list[HandedIn]:
    """Several files, each with its name, within the limits of a folder."""
    if len(uploads) == 1:
        return unpack(*uploads[0], warnings)
    files: list[HandedIn] = []
    for data, name in uploads:
        files += unpack(data, name, warnings)
        if sum(len(file.data) for file in files) > MOST_UNPACKED:
            raise _too_large(name, MOST_UNPACKED)
    return _checked(files, uploads[0][1], warnings)


def _from_folder(folder: Path, warnings: list[Fault]) -> list[HandedIn]:
    paths = list(islice(folder.rglob("*"), 2 * MOST_FILES + 1))
    if len(paths) > 2 * MOST_FILES:
        raise CalcgraphError(Message("answers.many_files", most=MOST_FILES), Place(str(folder)))
    names = sorted(path.relative_to(folder).as_posix() for path in paths if path.is_file())
    archives = [name for name in names if "/" not in name and name.lower().endswith(".zip")]
    others = (name for name in names if name not in archives and not _DOCUMENTS.match(name))
    files = []
    for name in (*_tables(others, str(folder), warnings), *archives):
        try:
            found = collect(folder / name, warnings)
            files += [HandedIn(f.name, f.data, f.uploader or _uploader(name)) for f in found]
        except CalcgraphError as error:
            warnings += error.faults
        if sum(len(file.data) for file in files) > MOST_UNPACKED:
            raise _too_large(str(folder), MOST_UNPACKED)
    return _checked(files, str(folder), warnings)


def _from_archive(source: Path | io.BytesIO, name: str, warnings: list[Fault]) -> list[HandedIn]:
    try:
        with zipfile.ZipFile(source) as archive:
            members = {_name_of(member): member for member in archive.infolist()}
            _check_members(archive.infolist(), name)
            wanted = _tables((n for n in sorted(members) if not n.endswith("/")), name, warnings)
            sizes = [members[inner].file_size for inner in wanted]
            if sum(sizes) > MOST_UNPACKED or max(sizes, default=0) > MAX_FILE_BYTES:
                limit = MOST_UNPACKED if sum(sizes) > MOST_UNPACKED else MAX_FILE_BYTES
                raise _too_large(name, limit)
            files = [
                # Reading stops at the size that the archive declares, whatever it holds.
                HandedIn(
                    f"{name}/{inner}", archive.open(members[inner]).read(size), _uploader(inner)
                )
                for inner, size in zip(wanted, sizes, strict=True)
            ]
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, NotImplementedError):
        raise CalcgraphError(Message("answers.damaged_archive"), Place(name)) from None
    return _checked(files, name, warnings)


def _check_members(members: Sequence[zipfile.ZipInfo], name: str) -> None:
    if len(members) > 2 * MOST_FILES:
        raise CalcgraphError(Message("answers.many_files", most=MOST_FILES), Place(name))
    if sum(member.file_size for member in members) > 4 * LARGEST_ARCHIVE:
        raise _too_large(name, 4 * LARGEST_ARCHIVE)
    for member in members:
        if _UNSAFE.search(_name_of(member)):
            raise CalcgraphError(Message("answers.unsafe_path", path=_name_of(member)), Place(name))
        # Other methods than these two are unpacked with no bound on memory.
        if member.flag_bits & _ENCRYPTED or not _is_plainly_packed(member):
            raise CalcgraphError(Message("answers.damaged_archive"), Place(name))


def _is_plainly_packed(member: zipfile.ZipInfo) -> bool:
    return member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def _name_of(member: zipfile.ZipInfo) -> str:
    """Windows packs Russian names in the code page of DOS, and macOS in unmarked UTF-8."""
    name = member.filename
    if not member.flag_bits & _UTF8_NAMES:
        with suppress(UnicodeEncodeError):
            raw = name.encode("cp437")
            name = raw.decode("cp866")
            with suppress(UnicodeDecodeError):
                name = raw.decode("utf-8")
    return name.replace("\\", "/").removeprefix("./")


def _tables(names: Iterable[str], source: str, warnings: list[Fault]) -> list[str]:
    names = [name for name in names if not _LITTER.search(name)]
    tables = [name for name in names if PurePosixPath(name).suffix.lower() in _TABLES]
    if others := sorted(set(names) - set(tables)):
        listed = others[:_MOST_NAMED] + ["…"] * (len(others) > _MOST_NAMED)
        skipped = Message("answers.not_tables", count=len(others), names=listed)
        warnings.append(Fault(skipped, Place(source), is_warning=True))
    return tables


def _checked(files: Sequence[HandedIn], source: str, warnings: list[Fault]) -> list[HandedIn]:
    """A workbook is an archive too, so many small ones could still take hours to read."""
    if not files:
        raise CalcgraphError.of([*warnings, Fault(Message("answers.no_files"), Place(source))])
    sizes = [_markup_size(file.data) for file in files]
    kept = []
    for file, size in zip(files, sizes, strict=True):
        if size > LARGEST_MARKUP:
            warnings += _too_large(file.name, LARGEST_MARKUP).faults
        else:
            kept.append(replace(file, is_one_of_many=True))
    if sum(size for size in sizes if size <= LARGEST_MARKUP) > MOST_UNPACKED:
        raise _too_large(source, MOST_UNPACKED)
    return kept


def _markup_size(data: bytes) -> int:
    try:
        members = zipfile.ZipFile(io.BytesIO(data)).infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return len(data)
    return sum(member.file_size for member in members if "/media/" not in member.filename)


def _uploader(name: str) -> str:
    found = _UPLOADER.search(name)
    return found[1].replace("_", " ") if found else ""


def _too_large(name: str, limit: int) -> CalcgraphError:
    return CalcgraphError(Message("answers.too_large", megabytes=limit // 2**20), Place(name))
