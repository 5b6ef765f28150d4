"""Text files in whatever encoding Notepad, Word or Excel saved them."""

from __future__ import annotations

import codecs
import errno
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message

MAX_FILE_BYTES = 16 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 2**16
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_RUSSIAN_WORD = re.compile("[А-яЁё]{3,}")
_RUSSIAN_PAGES = ("cp1251", "cp866")
_WESTERN_WORD = re.compile("[A-Za-zÀ-ÿŠšŽžŒœ²³]+")
_EAST_ASIAN_PAGES = ("gbk", "cp950", "cp932", "euc_jp", "cp949")
_HALF_WIDTH_KANA = re.compile("[\uff61-\uff9f]")
_LONG_RUN = re.compile(r"[^\x00-\x7f\s·°«»№–—…]{4,}")
_LOWER, _UPPER = "[а-яёіїєґў’]", "[А-ЯЁІЇЄҐЎ’]"
# Also a name without its spaces, and the lines of a table drawn in DOS.
_WORD = re.compile(rf"{_LOWER}+|{_UPPER}+|(?:{_UPPER}{_LOWER}{{3,}})+{_UPPER}{{0,2}}|[─-╬]+")
# Fewer letters than this may be units, such as кВтч.
_FEWEST_GARBLED = 8


def read_text(path: str | Path) -> str:
    """The text of a file, with `\\n` for every line end."""
    return decode(read_bytes(path), str(path))


def read_bytes(path: str | Path) -> bytes:
    file, place = Path(path), Place(str(path))
    try:
        if file.is_dir():
            raise CalcgraphError(Message("files.folder"), place)
        with file.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise CalcgraphError(Message("files.missing"), place) from None
    except OSError as error:
        raise CalcgraphError(
            Message("files.unreadable", reason=system_reason(error)), place
        ) from None
    check_size(len(data), str(path))
    return data


def system_reason(error: OSError) -> Message:
    """Why the operating system refused, in the user's language and not in the system's."""
    reasons = {
        errno.EACCES: Message("files.denied"),
        errno.EPERM: Message("files.denied"),
        errno.EBUSY: Message("files.busy"),
        errno.ENOENT: Message("files.missing"),
        errno.EISDIR: Message("files.folder"),
        errno.ENOSPC: Message("files.disk_full"),
        errno.EROFS: Message("files.read_only"),
        errno.ENAMETOOLONG: Message("files.long_name"),
        errno.EINVAL: Message("files.bad_name"),
    }
    code = error.errno or 0
    return reasons.get(code, Message("files.system_error", code=errno.errorcode.get(code, code)))


def check_size(size: int, name: str) -> None:
    if size > MAX_FILE_BYTES:
        raise CalcgraphError(Message("files.too_large", limit=MAX_FILE_BYTES // 2**20), Place(name))


def decode(data: bytes, name: str) -> str:
    """The text in UTF-8, UTF-16, a Russian code page, or the Western one of Windows."""
    check_size(len(data), name)
    if data.startswith(b"%PDF-"):
        raise _not_text(name)
    encoding = _detect_encoding(data)
    if encoding in _RUSSIAN_PAGES and _is_east_asian(data, encoding):
        raise CalcgraphError(Message("files.east_asian"), Place(name))
    if encoding in _RUSSIAN_PAGES and _is_western(data):
        encoding = "cp1252"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace")
        if not _CONTROL.search(before + data[error.start :][:64].decode(encoding, "replace")):
            raise CalcgraphError(
                Message("files.mixed_encodings", encoding=encoding.upper()),
                place_in(before, len(before), name),
            ) from None
        raise _not_text(name) from None
    # Old DOS programs end a file with Ctrl+Z.
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    if _CONTROL.search(text):
        raise _not_text(name)
    # macOS may store й and ё as a letter and a separate mark.
    return unicodedata.normalize("NFC", re.sub("\r\r?\n|\r", "\n", text))


def place_in(text: str, offset: int, name: str) -> Place:
    """The line and column of one character of a file's text."""
    start = text.rfind("\n", 0, offset) + 1
    return Place(name, text.count("\n", 0, offset) + 1, offset - start + 1)


def _not_text(name: str) -> CalcgraphError:
    return CalcgraphError(Message("files.not_text"), Place(name))


def _detect_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    # In UTF-16 every other byte of Latin and Cyrillic text is 0 or 4.
    for high_bytes, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        if 2 * (high_bytes.count(0) + high_bytes.count(4)) > len(high_bytes):
            return encoding
    lenient = data.decode("utf-8", "replace")
    broken = lenient.count("\ufffd") - data.count("\ufffd".encode())
    if not broken or _russian_letters(lenient[:_SAMPLE_BYTES]):
        return "utf-8"
    return max(_RUSSIAN_PAGES, key=lambda page: _russian_letters(sample.decode(page, "replace")))


def _russian_letters(text: str) -> int:
    return sum(map(len, _RUSSIAN_WORD.findall(text)))


def _is_western(data: bytes) -> bool:
    """Accented letters stand among Latin ones, as in Müller, and Russian ones among themselves."""
    try:
        words = _WESTERN_WORD.findall(data.decode("cp1252")[:_SAMPLE_BYTES])
    except UnicodeDecodeError:
        return False
    balance = 0
    for word in words:
        latin = sum(map(str.isascii, word))
        accented = len(word) - latin
        if accented and not latin:
            # A lone letter may be the French à as well as the Russian м.
            balance -= 1 if accented == 1 else accented**2
        elif accented and (latin >= max(2, accented) or word[-1] in "²³"):
            balance += 2
    return balance > 0


def _is_east_asian(data: bytes, russian_page: str) -> bool:
    """Read as Russian it is mostly a jumble of cases and signs, and another page reads it all."""
    runs = set(_LONG_RUN.findall(data[:_SAMPLE_BYTES].decode(russian_page, "replace")))
    garbled = sum(len(run) for run in runs if not _WORD.fullmatch(run))
    if garbled < _FEWEST_GARBLED or 2 * garbled <= sum(map(len, runs)):
        return False
    for page in _EAST_ASIAN_PAGES:
        with suppress(UnicodeDecodeError):
            if not _HALF_WIDTH_KANA.search(data.decode(page)):
                return True
    return False
