"""Real programs that turn Word and LaTeX output into PDF. A missing one skips the test."""

import functools
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

_TIMEOUT_SECONDS = 300


def _program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed")


def _run(command, folder):
    return subprocess.run(
        command,
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=_TIMEOUT_SECONDS,
        check=False,
    )


@functools.cache
def _office_profile():
    """One per process: LibreOffice locks its profile, and is slow to make one."""
    return tempfile.TemporaryDirectory(prefix="office-profile-")


def words_to_pdfs(documents):
    """Many Word files for the price of one start of LibreOffice."""
    profile = f"-env:UserInstallation={Path(_office_profile().name).as_uri()}"
    command = [_program("soffice"), profile, "--headless", "--convert-to", "pdf"]
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{index}.docx") for index in range(len(documents))]
        for path, document in zip(paths, documents, strict=True):
            path.write_bytes(document)
        result = _run([*command, *paths], folder)
        pdfs = [path.with_suffix(".pdf") for path in paths]
        assert all(pdf.exists() for pdf in pdfs), result.stdout + result.stderr
        return [pdf.read_bytes() for pdf in pdfs]


def word_to_pdf(document):
    return words_to_pdfs([document])[0]


def latex_to_pdf(source, engine="pdflatex"):
    """Fails on an error, an overfull box or a missing glyph."""
    command = [_program(engine), "-interaction=nonstopmode", "-halt-on-error", "main.tex"]
    # Debian installs the lualatex program with pdflatex, but its font loader apart.
    if engine == "lualatex" and _run([_program("kpsewhich"), "luaotfload.sty"], None).returncode:
        pytest.skip("lualatex lacks luaotfload (Debian: texlive-luatex)")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "main.tex").write_text(source, encoding="utf-8")
        # The first run only collects the contents' page numbers.
        for _ in range(2 if "\\contentspage{" in source else 1):
            result = _run(command, folder)
            assert result.returncode == 0, result.stdout.decode(errors="replace")[-2000:]
        log = Path(folder, "main.log").read_text(encoding="utf-8", errors="replace")
        faults = [
            line for line in log.splitlines() if line.startswith(("Overfull", "Missing character"))
        ]
        assert not faults, faults
        return Path(folder, "main.pdf").read_bytes()
