"""Trees from text, text from trees, and a plain evaluator that owes nothing to SymPy."""

import ast
import math
import operator

from calcgraph.errors import Place
from calcgraph.expression import tree as t
from calcgraph.expression.functions import BUILTINS
from calcgraph.units import parse_unit

PLACE = Place("spec.yaml", 7, 3)
SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "=="}
OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
}
FUNCTIONS = vars(math) | {
    "abs": abs,
    "min": min,
    "max": max,
    "ln": math.log,
    "lg": math.log10,
    "cot": lambda x: 1 / math.tan(x),
    "sign": lambda x: math.copysign(1, x),
    "spow": lambda x, p: math.copysign(abs(x) ** p, x),
    "kelvin": float,
}


def read(text, *variables):
    """Python's syntax with ^; `q(5, 'MPa')`, `in_unit`, `with_unit`, `cases`, `table`, `d`."""
    source = text.replace("^", "**")
    local = {variable.name: variable for variable in variables}

    def convert(node):
        match node:
            case ast.Constant(value=str()):
                return t.Text(value=node.value)
            case ast.Constant():
                return t.Number(value=float(node.value), text=ast.get_source_segment(source, node))
            case ast.Name(id="pi"):
                return t.Pi()
            case ast.Name(id="otherwise"):
                return t.Otherwise()
            case ast.Name(id=name):
                return t.Local(variable=local[name]) if name in local else t.Name(name=name)
            case ast.UnaryOp():
                return t.Negate((convert(node.operand),))
            case ast.BinOp(op=ast.Pow()):
                return t.Power((convert(node.left), convert(node.right)), place=PLACE)
            case ast.BinOp():
                sign, left, right = SIGNS[type(node.op)], convert(node.left), convert(node.right)
                kind, first = (t.Sum, "+") if sign in "+-" else (t.Product, "*")
                if isinstance(left, kind) and node.left.col_offset == node.col_offset:
                    return kind((*left.args, right), signs=left.signs + sign, place=PLACE)
                return kind((left, right), signs=first + sign, place=PLACE)
            case ast.Compare():
                relations = tuple(RELATIONS[type(op)] for op in node.ops)
                args = tuple(map(convert, [node.left, *node.comparators]))
                return t.Compare(args, relations=relations, place=PLACE)
        return call(node.func.id, tuple(map(convert, node.args)))

    return convert(ast.parse(source, mode="eval").body)


def call(name, args):
    if name in ("q", "in_unit", "with_unit"):
        unit = parse_unit(args[1].value)
        if name == "q":
            return t.Number(value=unit.to_si(args[0].value), text=args[0].text, unit=unit)
        return (t.InUnit if name == "in_unit" else t.WithUnit)(args[:1], unit=unit)
    if name == "table":
        return t.Lookup(args, table="steels", column="E", place=PLACE)
    if name in ("cases", "d"):
        return (t.Cases if name == "cases" else t.Derivative)(args)
    if name in BUILTINS:
        return t.Call(args, function=name, place=PLACE)
    return t.Apply(args, name=f"{name}()")


def steps(**formulas):
    """Definitions; a function is given as (its argument names, its formula)."""
    known = {}
    for name, formula in formulas.items():
        if isinstance(formula, str):
            known[name] = ((), read(formula))
        else:
            variables = tuple(map(t.Variable, formula[0].split()))
            known[f"{name}()"] = (variables, read(formula[1], *variables))
    return known.get


def write(node, context=0):
    def listed(name, *more):
        return f"{name}({', '.join([*map(write, node.args), *more])})"

    match node:
        case t.Number():
            return f"{node.text} {node.unit}" if node.unit else node.text
        case t.Name():
            return node.name
        case t.Local():
            return node.variable.name
        case t.Text():
            return repr(node.value)
        case t.Pi() | t.Otherwise():
            return type(node).__name__.lower()
        case t.Sum() | t.Product():
            level, gap = (1, " ") if isinstance(node, t.Sum) else (2, "")
            links = zip(node.signs[1:], node.args[1:], strict=True)
            text = write(node.args[0], level)
            text += "".join(gap + sign + gap + write(arg, level) for sign, arg in links)
        case t.Negate():
            level, text = 1, "-" + write(node.args[0], 1)
        case t.Power():
            level, text = 3, "^".join(write(arg, 3) for arg in node.args)
        case t.Compare():
            return f" {node.relations[0]} ".join(map(write, node.args))
        case t.InUnit() | t.WithUnit():
            return listed("in_unit" if isinstance(node, t.InUnit) else "with_unit", node.unit.text)
        case t.Call():
            return listed(node.function)
        case t.Apply():
            return listed(node.name[:-2])
        case _:
            return listed(type(node).__name__.lower())
    return f"({text})" if level <= context else text


def evaluate(node, values):
    if isinstance(node, t.Cases):
        return next(evaluate(v, values) for holds, v in node.branches if evaluate(holds, values))
    args = [evaluate(arg, values) for arg in node.args]
    match node:
        case t.Number() | t.Text():
            return node.value
        case t.Name():
            return values[node.name]
        case t.Pi():
            return math.pi
        case t.Otherwise():
            return True
        case t.Sum() | t.Product():
            total = args[0]
            for sign, arg in zip(node.signs[1:], args[1:], strict=True):
                total = OPERATORS[sign](total, arg)
            return total
        case t.Negate():
            return -args[0]
        case t.Power():
            return math.pow(*args)
        case t.Compare():
            return OPERATORS[node.relations[0]](*args)
        case t.Logic():
            return all(args)
        case t.InUnit():
            return node.unit.from_si(args[0])
        case t.WithUnit():
            return node.unit.to_si(args[0])
    return FUNCTIONS[node.function](*args)
