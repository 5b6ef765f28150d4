"""A command line that cannot be read, refused in the user's language."""

from itertools import pairwise
from typing import Any

import typer

from calcgraph.errors import Fault
from calcgraph.messages import Message
from calcgraph.spelling import guessed, suggest


def asked_language(words: list[str]) -> str:
    """The value of --lang, even where the rest of the line is wrong."""
    pieces = [piece for word in words for piece in word.split("=", 1)]
    return next((value for option, value in pairwise(pieces) if option == "--lang"), "")


def usage_fault(error: typer.TyperException, words: list[str]) -> Fault:
    """Typer publishes few classes of error, so the others are told by the facts that they carry."""
    context: Any = getattr(error, "ctx", None)
    see_help = Message("usage.see_help", command=context.command_path if context else "calcgraph")
    if isinstance(error, typer.BadParameter) and (parameter := error.param):
        is_option = parameter.opts[-1].startswith("-")
        name = parameter.opts[-1] if is_option else parameter.metavar
        if error.message:
            return Fault(Message("usage.bad_value", name=name), advice=see_help)
        return Fault(Message("usage.missing", name=name), advice=see_help)
    if option := getattr(error, "option_name", ""):
        if not hasattr(error, "possibilities"):
            return Fault(Message("usage.option_value", name=option), advice=see_help)
        guess = guessed(option, error.possibilities or ())
        return Fault(Message("usage.no_option", name=option), advice=guess or see_help)
    if commands := context and getattr(context.command, "commands", None):
        return Fault(Message("usage.no_command", name=words[0]), advice=suggest(words[0], commands))
    return Fault(Message("usage.unreadable"))
