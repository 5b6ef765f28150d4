"""How many wrong formulas `calcgraph test` would catch.

    python benchmarks/mutation.py [MANUAL or ASSIGNMENT]... [--jobs N]

Each constant, exponent and sign in the steps and functions is changed in turn, in memory. A mutant
is caught if any of the named assignments that uses the formula fails. A shared formula counts once.
Left alone are zeros, `require`, figures, the conditions of mere texts, the search limits of roots
and extrema, the break points of integrals, and hidden steps that only these or a figure need: none
of them decides a computed value.

The built-in checks of units, SymPy and printing test the engine and not the formula, so they are
not run. That can only lower the share.
"""

import argparse
import os
import re
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence, parse_yaml
from calcgraph.files.text import read_text
from calcgraph.graph.loading import load_plan
from calcgraph.resources import SPECS
from calcgraph.spec import declarations
from calcgraph.spec.library import identify, specs_under
from calcgraph.spec.loading import read_spec
from calcgraph.verify.targets import assignment_files
from calcgraph.verify.testing.runner import SpecTests

FACTOR = 1.1
STAGES = ("examples", "variants", "invariants", "drawn_data")
NOT_FORMULAS = ("use", "tabulate", "figure")
TOKEN = re.compile(
    r"""(?P<skipped>"[^"]*"|'[^']*'|[^\W\d][\w.]*)
    | (?P<number>[0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?|\.[0-9]+)
      (?:\ *\[[^\]]*\] | \ +(?!(?:and|or|in)\b)[^\W\d](?:[\w*/]|\^-?)*)?
    | (?P<sign>[-+])""",
    re.VERBOSE,
)

# A file, a line and a column.
Position = tuple[Path, int, int]


@dataclass(frozen=True)
class Mutant:
    position: Position
    kind: str
    old: str
    new: str
    users: tuple[Path, ...]


resolved = cache(lambda file: Path(file).resolve())
originals: dict[Path, str] = {}
mutated_text: dict[Path, str] = {}


def original_text(file: Path) -> str:
    return originals.get(file) or read_text(file)


def read_from_memory(texts: dict[Path, str]) -> None:
    """Makes the loader see the files as they were at the start, or mutated."""
    originals.update(texts)
    declarations.read_text = lambda path: (
        mutated_text.get(resolved(path)) or original_text(resolved(path))
    )
    declarations.validated = lru_cache(maxsize=256)(declarations.validated)


def deciding_positions(assignment: Path) -> tuple[set[Position], set[Position]]:
    """Where the parts of its formulas stand, and which positions lie in limits of a search."""
    steps = read_spec(assignment).steps
    pending = [name for name, step in steps.items() if step.expressions() and not step.hidden]
    seen, live, idle = set(pending), set(), set()
    while pending:
        step = steps[pending.pop()]
        nodes, needed = [*step.expressions(), *filter(None, [step.when])], {step.source}
        live.update(position for expr in nodes for position in positions(expr))
        while nodes:
            node = nodes.pop()
            deciding = len(node.args)
            if isinstance(node, tree.Over):
                deciding = 3 if node.method == "integral" else 1
            elif isinstance(node, tree.Name | tree.Apply):
                needed.add(node.name)
            nodes += node.args[:deciding]
            idle.update(spanned([p for limit in node.args[deciding:] for p in positions(limit)]))
        pending += (needed & steps.keys()) - seen
        seen |= needed
    return live, idle


def positions(expr: tree.Expr) -> Iterator[Position]:
    for node in tree.walk(expr):
        if node.place and not isinstance(node, tree.Text):
            yield resolved(node.place.file), node.place.line, node.place.column


def spanned(found: list[Position]) -> Iterator[Position]:
    lines = defaultdict(list)
    for file, line, column in found:
        lines[file, line].append(column)
    for (file, line), columns in lines.items():
        yield from ((file, line, column) for column in range(min(columns), max(columns) + 1))


def scalars(node: Node | None) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    elif isinstance(node, Sequence):
        for item in node.items:
            yield from scalars(item)
    elif isinstance(node, Mapping):
        for key, value in node.entries.items():
            if key not in NOT_FORMULAS:
                yield from scalars(value)


def changes(formula: str) -> Iterator[tuple[int, str, str, str]]:
    """The offset, kind, old text and new text of each mutation."""
    for token in TOKEN.finditer(formula):
        before, start = formula[: token.start()].rstrip(), token.start()
        if token["sign"]:
            is_binary = re.search(r"[\w)\]°%]$", before) and not re.search(
                r"\b(and|or|not)$", before
            )
            yield start, "sign", token[0], "-" if token[0] == "+" else "+" if is_binary else ""
        elif (number := token["number"]) and float(number):
            is_exponent = re.search(r"\^[ (-]*$", before)
            counts = number.isdigit() and (is_exponent or re.search(r"\w\[-?$", before))
            new = str(int(number) + 1) if counts else f"{float(number) * FACTOR:.10g}"
            yield start, "exponent" if is_exponent else "constant", number, new


def mutants(assignments: list[Path]) -> Iterator[Mutant]:
    found = {path: deciding_positions(path) for path in assignments}
    idle = set().union(*(limits for _, limits in found.values()))
    for file in sorted({position[0] for live, _ in found.values() for position in live}):
        root = parse_yaml(original_text(file), str(file))
        for scalar in (s for key in ("functions", "steps") for s in scalars(root.entries.get(key))):
            if not (edits := list(changes(scalar.text))):
                continue
            places = map(scalar.place_at, range(len(scalar.text)))
            covered = [(file, place.line, place.column) for place in places]
            users = tuple(path for path in assignments if not found[path][0].isdisjoint(covered))
            for offset, kind, old, new in edits:
                if users and covered[offset] not in idle:
                    yield Mutant(covered[offset], kind, old, new, users)


def catching_stage(assignments: tuple[Path, ...]) -> str | None:
    """The first kind of test that fails. All the examples run before any invariant does."""
    load, suites = cache(load_plan), []
    try:
        for stage in STAGES:
            for index, path in enumerate(assignments):
                if index == len(suites):
                    suites.append(SpecTests(load(path), load, shrinks=False))
                if next(getattr(suites[index], stage)(), None):
                    return stage
    except CalcgraphError:
        return "loading"
    return None


def baseline(assignment: Path) -> tuple[str | None, float]:
    start = time.process_time()
    return catching_stage((assignment,)), time.process_time() - start


def judge(mutant: Mutant) -> str | None:
    file, line, column = mutant.position
    lines = original_text(file).splitlines()
    before, after = lines[line - 1][: column - 1], lines[line - 1][column - 1 :]
    assert after.startswith(mutant.old), f"{file}:{line}: the token is not in its place"
    lines[line - 1] = before + mutant.new + after.removeprefix(mutant.old)
    mutated_text[file] = "\n".join(lines) + "\n"
    try:
        return catching_stage(mutant.users)
    finally:
        mutated_text.clear()


def folder_of(file: Path) -> str:
    return file.relative_to(SPECS).parts[0] if file.is_relative_to(SPECS) else file.parent.name


def print_shares(outcomes: dict[Mutant, str | None]) -> None:
    tallies: dict[str, Counter[str | None]] = defaultdict(Counter)
    for mutant, stage in outcomes.items():
        tallies[folder_of(mutant.position[0])][stage] += 1
    tallies["all"] = Counter(outcomes.values())
    stages = ("loading", *STAGES)
    print(f"\n{'':<18}{'mutants':>8}{'caught':>8}{'share':>8}", *(f"{s:>10}" for s in stages))
    for name, tally in tallies.items():
        total, caught = tally.total(), tally.total() - tally[None]
        counts = (f"{tally[stage]:>10}" for stage in stages)
        print(f"{name:<18}{total:>8}{caught:>8}{caught / max(total, 1):>8.1%}", *counts)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("names", nargs="*", metavar="MANUAL")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    start, paths = time.monotonic(), assignment_files(arguments.names)
    folders = {SPECS, *(path.parent for path in paths)}
    texts = {resolved(file): read_text(file) for folder in folders for file in specs_under(folder)}
    read_from_memory(texts)
    with ProcessPoolExecutor(
        arguments.jobs, initializer=read_from_memory, initargs=[texts]
    ) as pool:
        seconds = {}
        for path, (stage, spent) in zip(paths, pool.map(baseline, paths), strict=True):
            if stage:
                print(f"left out: {identify(path)} fails in {stage} before any mutation")
            else:
                seconds[path] = spent
        planned = list(mutants(sorted(seconds, key=seconds.get)))
        outcomes = {}
        for mutant, stage in zip(planned, pool.map(judge, planned, chunksize=4), strict=True):
            outcomes[mutant] = stage
            if stage is None:
                file, line, column = mutant.position
                source = original_text(file).splitlines()[line - 1].strip()
                change = f"{mutant.old} -> {mutant.new or 'none'}"
                print(
                    f"{os.path.relpath(file)}:{line}:{column}: {change} survives in {source}",
                    flush=True,
                )
    print_shares(outcomes)
    print(f"\n{len(seconds)} of {len(paths)} assignments, {time.monotonic() - start:.0f} s")


if __name__ == "__main__":
    main()
