"""Random data for the students who have none yet."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.random_data import FreshData, data_code, stream
from calcgraph.classroom.dealing.sound_data import SoundData
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.spec.inputs import typed


def drawn(
    engine: Engine,
    seed: str,
    language: str | None,
    wanted: Mapping[int, Handout],
    held: Sequence[Handout],
    faults: list[Fault],
    progress: Callable[[int, int], None] = lambda *_: None,
) -> dict[int, Handout]:
    """Those of `wanted` for whom data are found. `held` are the rest of the class."""
    sound = None if engine.spec.random.is_plain else SoundData(engine.plan, seed, language)
    source = sound or FreshData(engine.plan, seed, language)
    order = list(wanted)
    if sound:
        # Each draw depends on those before it, and must not depend on the roster's order.
        order.sort(key=lambda number: stream(seed, wanted[number].student, "order").random())
        for handout in held:
            with suppress(CalcgraphError):
                sound.accept(engine.solve(handout.variant, handout.inputs))
    holders = {handout.code: handout.student for handout in held}
    hopeless: set[str] = set()
    found: dict[int, Handout] = {}
    for number in order:
        handout = wanted[number]
        if handout.variant in hopeless:
            faults += handout.blamed([Fault(Message("dealing.hopeless_variant"))])
            continue
        try:
            result = source.draw(handout.student, handout.variant)
        except CalcgraphError as error:
            if handout.variant is None and not found:
                raise
            hopeless.update(filter(None, [handout.variant]))
            faults += handout.blamed(error.faults)
            continue
        if sound:
            sound.accept(result)
        code = data_code(result.data)
        if (twin := holders.setdefault(code, handout.student)) != handout.student:
            message = Message("dealing.same_draw", student=handout.student, twin=twin)
            faults.append(Fault(message, is_warning=True))
        inputs = {name: typed(datum) for name, datum in result.given.items()}
        found[number] = replace(handout, inputs=inputs, code=code)
        progress(len(found), len(order))
    faults += sound.warnings() if sound else []
    return found
