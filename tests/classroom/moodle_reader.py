"""A strict reader and grader of Moodle's cloze XML. It shares no code with the writer."""

import base64
import html
import re
from dataclasses import dataclass
from xml.etree import ElementTree

_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_ANY_GAP = re.compile(r"\{[^{}:]*:[A-Z_]+:(?:\\.|[^}\\])*\}")
_DROP_DOWN = re.compile(r"\{(\d*):(?:MULTICHOICE|MC):(.+)\}")
_OPTION = re.compile(r"(=|%-?\d+%)?((?:\\#|&#|[^#])+)")
_GAP = re.compile(r"\{(\d*):(?:NUMERICAL|NM):(.+)\}")
_ALTERNATIVE = re.compile(rf"(=|%-?\d+%)(\*|{_NUMBER})(?::({_NUMBER}))?(?:#.*)?")
_MATH = re.compile(r"\\\((.*?)\\\)|\\\[(.*?)\\\]|\$\$(.*?)\$\$", re.DOTALL)
_TAGS = {"p", "ul", "li", "h4", "h5", "h6", "br", "img", "em", "strong", "table", "tr", "th", "td"}


@dataclass
class Question:
    category: list
    name: str
    text: str
    feedback: str
    gaps: list

    def grade(self, replies):
        """The points of each gap. An English site drops commas from a reply."""
        points = []
        for (weight, alternatives), reply in zip(self.gaps, replies, strict=True):
            if isinstance(alternatives, dict):
                points.append(weight * alternatives[reply])
                continue
            number = float(reply.replace(",", ""))
            fitting = (
                share
                for share, key, tolerance in alternatives
                if key is None or abs(number - key) <= tolerance
            )
            points.append(weight * next(fitting, 0))
        return points


def read_quiz(data):
    root = ElementTree.fromstring(data.decode("utf-8"))
    assert root.tag == "quiz"
    category, questions, idnumbers = None, [], set()
    for element in root:
        if element.get("type") == "category":
            path = element.findtext("category/text").replace("//", "\0")
            category = [name.replace("\0", "/") for name in path.split("/")]
            continue
        assert (element.tag, element.get("type")) == ("question", "cloze")
        name, idnumber = element.findtext("name/text"), element.findtext("idnumber")
        assert 0 < len(name) <= 255 and 0 < len(idnumber) <= 100 and idnumber not in idnumbers
        idnumbers.add(idnumber)
        text, feedback = (_field(element.find(tag)) for tag in ("questiontext", "generalfeedback"))
        gaps = [_gap(gap) for gap in _ANY_GAP.findall(text)]
        assert gaps and not re.search(r"\{#\d+\}", text)
        questions.append(Question(category, name, text, feedback, gaps))
    return questions


def _field(element):
    assert element.get("format") == "html" and len(element.find("text")) == 0
    text = element.findtext("text")
    files = element.findall("file")
    for file in files:
        assert (file.get("path"), file.get("encoding")) == ("/", "base64")
        assert base64.b64decode(file.text, validate=True).startswith(b"\x89PNG")
    used = set(re.findall(r'@@PLUGINFILE@@/([^"]+)', text))
    assert sorted(file.get("name") for file in files) == sorted(used)
    assert set(re.findall(r"</?(\w+)", text)) <= _TAGS
    for found in _MATH.finditer(text):
        _check_math(found[found.lastindex])
    assert not re.search(r"\\[()\[\]]|\$\$", html.unescape(_MATH.sub("", text)))
    return text


def _check_math(tex):
    assert not re.search("[<>]|&(?!amp;|#)", tex) and not _ANY_GAP.search(tex)
    depth = 0
    for sign in tex:
        depth += (sign == "{") - (sign == "}")
        assert depth >= 0
    assert depth == 0


def _drop_down(weight, body):
    """Each option as the student sees it, with its share of the points."""
    options = {}
    for part in body.split("~"):
        share, label = _OPTION.fullmatch(part).groups()
        markup = html.unescape(label).replace("\\}", "}").replace("\\#", "#")
        assert "<" not in markup
        options[html.unescape(markup)] = 1 if share == "=" else int((share or "0").strip("%")) / 100
    assert len(options) > 1 and 1 in options.values()
    return int(weight or 1), options


def _gap(text):
    if found := _DROP_DOWN.fullmatch(text):
        return _drop_down(*found.groups())
    weight, body = _GAP.fullmatch(text).groups()
    alternatives = []
    for part in body.split("~"):
        share, key, tolerance = _ALTERNATIVE.fullmatch(part).groups()
        assert float(tolerance or 0) >= 0
        fraction = 1 if share == "=" else int(share.strip("%")) / 100
        alternatives.append((fraction, None if key == "*" else float(key), float(tolerance or 0)))
    assert any(fraction == 1 for fraction, _, _ in alternatives)
    return int(weight or 1), alternatives
