"""Finding spec files: by id, by path, and from one spec to another."""

import os
from pathlib import Path

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.nodes import Mapping, Scalar, read_yaml
from calcgraph.messages import Message
from calcgraph.resources import SPECS
from calcgraph.spelling import suggest

SUFFIXES = (".yaml", ".yml")
CATALOGUE_FOLDER = "lang"


def bundled() -> dict[str, Path]:
    """The bundled assignments by id."""
    paths = sorted(path for path in SPECS.glob("*/*.yaml") if path.parent.name != "common")
    return {identify(path): path for path in paths}


def identify(path: Path) -> str:
    """A bundled spec's id, or the path as it was given."""
    resolved = path.resolve()
    if resolved.is_relative_to(SPECS):
        return resolved.relative_to(SPECS).with_suffix("").as_posix()
    return str(path)


def locate(assignment: str | os.PathLike[str]) -> Path:
    """The file that a user means by an id or a path."""
    name = os.fspath(assignment)
    if _is_file(Path(name)):
        return Path(name)
    known = bundled()
    if (key := name.replace("\\", "/")) in known:
        return known[key]
    if name.lower().endswith(SUFFIXES):
        raise CalcgraphError(Message("spec.no_file", name=name))
    same_ending = [key for key in known if key.endswith("/" + name)]
    hint = (
        Message("general.did_you_mean", names=same_ending[:1])
        if same_ending
        else suggest(name, known)
    )
    raise CalcgraphError(Message("spec.no_assignment", name=name, hint=hint))


def specs_under(folder: Path) -> list[Path]:
    """The YAML files below a folder, without catalogues and hidden folders."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in SUFFIXES
        and path.parent.name != CATALOGUE_FOLDER
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
        and path.is_file()
    )


def is_part(path: Path) -> bool:
    root = read_yaml(path)
    marker = root.entries.get("part") if isinstance(root, Mapping) else None
    return isinstance(marker, Scalar) and marker.text == "true"


def locate_spec(reference: Scalar, home: Path) -> Path:
    """The spec that another names: beside the naming file, or else bundled."""
    name = reference.text if reference.text.endswith(SUFFIXES) else reference.text + ".yaml"
    beside = _inside(name, reference.place, home)
    if _is_file(beside) and beside.resolve() != Path(reference.place.file).resolve():
        return beside
    if _is_file(SPECS / name) and (SPECS / name).resolve().is_relative_to(SPECS):
        return SPECS / name
    if _is_file(beside):
        return beside
    known = [identify(path) for path in specs_under(SPECS)]
    known += [path.stem for path in Path(reference.place.file).parent.glob("*.yaml")]
    raise CalcgraphError(
        Message("spec.no_spec", text=reference.text),
        reference.place,
        suggest(reference.text, known),
    )


def locate_file(reference: Scalar, home: Path) -> Path:
    """A table or picture that a spec names."""
    path = _inside(reference.text, reference.place, home)
    if not _is_file(path):
        raise CalcgraphError(Message("spec.no_attachment", text=reference.text), reference.place)
    return path


def _inside(name: str, place: Place, home: Path) -> Path:
    path = Path(place.file).parent / name.replace("\\", "/")
    try:
        # A network path is refused by its spelling, because resolving it would contact the host.
        is_relative = not Path(name.replace("\\", "/")).anchor
        allowed = is_relative and any(
            path.resolve().is_relative_to(root) for root in (home.resolve(), SPECS)
        )
    except (OSError, ValueError, RuntimeError):
        allowed = False
    if not allowed:
        raise CalcgraphError(Message("spec.outside_folder", name=name), place)
    return path


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except (OSError, ValueError):
        return False
