"""Syntax trees to terms. Only the nodes named here are allowed; names and dimensions are checked."""

import ast
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, Protocol

from ifcscwb.engine import terms
from ifcscwb.engine.logic import MIRRORED
from ifcscwb.engine.scope import Call, Scope
from ifcscwb.engine.syntax import MAX_DEPTH, ExpressionError, Parsed, Quantity, Word, parse, too_deep
from ifcscwb.engine.terms import FUNCTIONS, PLAIN, Term
from ifcscwb.engine.vocabulary import Fact, Type
from ifcscwb.errors import nearest

_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_CONSTANTS = {
    "pi": terms.literal("pi", PLAIN, math.pi),
    **{name: terms.literal(name, bool, True) for name in ("true", "True")},
    **{name: terms.literal(name, bool, False) for name in ("false", "False")},
}
RESERVED = (*_CONSTANTS, *FUNCTIONS, "interpolate")


class Names(Protocol):
    """What the names in an expression stand for."""

    def local(self, name: str, depth: int) -> Term | None:
        """A parameter or a let, met at this depth of nesting."""

    def fact(self, name: str, key: str) -> Fact | None:
        """A fact, mentioned as `key`."""

    def known(self) -> Iterable[str]: ...

    def advice(self, name: str) -> str:
        """A sentence on a name that means something elsewhere."""


@dataclass(frozen=True, slots=True)
class Mention:
    """A stretch of a formula that the working replaces by its value."""

    start: int
    end: int
    key: str  # in Scope.values
    term: Term


@dataclass(frozen=True, slots=True)
class Formula:
    text: str
    term: Term
    mentions: tuple[Mention, ...]


def compile_formula(text: str, names: Names, wanted: Type | None = None, depth: int = 0) -> Formula:
    compiler = _Compiler(parse(text), names, depth)
    term = compiler.term(compiler.parsed.tree, wanted)
    mentions = tuple(sorted(compiler.mentions, key=lambda mention: mention.start))
    return Formula(compiler.parsed.text, term if wanted is None else term.expect(wanted), mentions)


def call_key(text: str) -> str:
    """A fact call as written, whatever its spacing."""
    return parse(text).text.replace(" ", "")


def remembered(key: str, run: Callable[[Scope], Any]) -> Callable[[Scope], Any]:
    def recall(scope: Scope) -> Any:
        value = scope.values.get(key)
        if value is None:
            value = scope.values[key] = run(scope)
        return value

    return recall


def _once(term: Term) -> Term:
    """For a term that several comparisons share: nested ones would otherwise take exponential time."""
    return replace(term, run=remembered(f"({term.text})", term.run))


class _Compiler:
    def __init__(self, parsed: Parsed, names: Names, depth: int) -> None:
        self.parsed, self.names, self.depth = parsed, names, depth
        self.mentions: list[Mention] = []

    def term(self, node: ast.expr, wanted: Type | None = None) -> Term:
        """`wanted` only says which words may stand without quotes."""
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise too_deep()
        term = self._build(node, self.parsed.source(node), wanted)
        self.depth -= 1
        return term

    def _build(self, node: ast.expr, text: str, wanted: Type | None) -> Term:
        match node:
            case ast.Name():
                return self._atom(node, text, wanted if isinstance(wanted, tuple) else ())
            case ast.BinOp() if type(node.op).__name__ in terms.OPERATORS:
                return terms.OPERATORS[type(node.op).__name__](
                    text, self.term(node.left), self.term(node.right)
                )
            case ast.Compare():
                return self._compare(node, text)
            case ast.Call(func=ast.Name(), keywords=[]):
                return self._call(node, text)
            case ast.BoolOp():
                return terms.junction(text, [self.term(v) for v in node.values], isinstance(node.op, ast.Or))
            case ast.IfExp():
                yes, no = self.term(node.body, wanted), self.term(node.orelse, wanted)
                return terms.conditional(text, self.term(node.test), yes, no)
            case ast.UnaryOp(op=ast.Not()):
                return terms.negation(text, self.term(node.operand))
            case ast.UnaryOp(op=ast.USub()):
                return terms.negative(text, self.term(node.operand))
            case ast.UnaryOp(op=ast.UAdd()):
                term = self.term(node.operand)
                return term.expect(term.unit)
        raise ExpressionError(f"'{text}' is not allowed in an expression")

    def _atom(self, node: ast.Name, text: str, words: tuple[str, ...]) -> Term:
        atom = self.parsed.atoms[node.col_offset]
        if isinstance(atom, Quantity):
            return terms.literal(text, atom.unit, atom.value)
        if isinstance(atom, Word):
            return terms.literal(text, (atom.text,), atom.text)
        if atom in _CONSTANTS:
            return _CONSTANTS[atom]
        if local := self.names.local(atom, self.depth):
            return self._mention(node, atom, local)
        if atom in words:
            return terms.literal(text, (atom,), atom)
        if atom in RESERVED:
            raise ExpressionError(f"'{atom}' is a function: write {atom}(...)")
        return self._fact(node, atom, [], words)

    def _call(self, node: ast.Call, text: str) -> Term:
        name = self.parsed.source(node.func)
        if name == "interpolate":
            return self._interpolation(node, text)
        if name not in FUNCTIONS:
            if not isinstance(self.parsed.atoms[node.func.col_offset], str) or self.names.local(
                name, self.depth
            ):
                raise ExpressionError(f"'{name}' is not a function; is a '*' missing after it?")
            return self._fact(node, name, node.args, ())
        build, count = FUNCTIONS[name]
        if len(node.args) != count if count else len(node.args) < 2:
            raise ExpressionError(
                f"{name} takes {count or 'two or more'} argument{'' if count == 1 else 's'}"
            )
        return build(text, *map(self.term, node.args))

    def _interpolation(self, node: ast.Call, text: str) -> Term:
        points = [p.elts for p in node.args[1:] if isinstance(p, ast.Tuple | ast.List) and len(p.elts) == 2]
        if len(points) < 2 or len(points) != len(node.args) - 1:
            raise ExpressionError("write interpolate(x, (x1, y1), (x2, y2), ...) with two or more points")
        xs, ys = ([self.term(point[axis]) for point in points] for axis in (0, 1))
        return terms.interpolation(text, self.term(node.args[0]), xs, ys)

    def _fact(self, node: ast.expr, name: str, nodes: list[ast.expr], words: tuple[str, ...]) -> Term:
        text = self.parsed.source(node)
        key = text.replace(" ", "") if nodes else name
        fact = self.names.fact(name, key)
        if fact is None:
            hint = self.names.advice(name) or nearest(name, (*words, *self.names.known(), *RESERVED))
            raise ExpressionError(f"unknown name '{name}'.{hint}")
        if len(nodes) != len(fact.arguments):
            signature = f"{name}({', '.join(fact.arguments)})" if fact.arguments else name
            raise ExpressionError(f"'{text}' has the wrong number of arguments: write {signature}")
        before = len(self.mentions)
        arguments = [self.term(n, t).expect(t) for n, t in zip(nodes, fact.arguments.values(), strict=True)]
        del self.mentions[before:]
        literals = tuple(a.constant() for a in arguments) if all(a.is_literal for a in arguments) else None
        call = Call(fact, key, tuple(a.value if a.type is bool else a.run for a in arguments), literals)

        def run(scope: Scope) -> Any:
            value: Any = scope.call(call)
            return terms.stated(text, value) if fact.type is bool else value

        # Spaces count inside a quoted word, so the text and not the key names the value.
        depth = 1 + max((argument.depth for argument in arguments), default=0)
        return self._mention(node, text, Term(text, fact.type, remembered(text, run), False, depth))

    def _mention(self, node: ast.expr, key: str, term: Term) -> Term:
        self.mentions.append(Mention(node.col_offset, node.end_col_offset or 0, key, term))
        return term

    def _compare(self, node: ast.Compare, text: str) -> Term:
        first = self.term(node.left)
        if any(isinstance(op, ast.In | ast.NotIn) for op in node.ops):
            options = node.comparators[0]
            if len(node.ops) > 1 or not isinstance(options, ast.List | ast.Tuple) or not options.elts:
                raise ExpressionError("'in' needs a list, as in shape in ['circle', 'rectangle']")
            inside = terms.membership(text, _once(first), [self.term(e, first.type) for e in options.elts])
            return inside if isinstance(node.ops[0], ast.In) else terms.negation(text, inside)
        sides = [first, *(self.term(side, first.type) for side in node.comparators)]
        sides[1:-1] = map(_once, sides[1:-1])
        links = [(a, _RELATIONS[type(op)], b) for op, (a, b) in zip(node.ops, pairwise(sides), strict=True)]
        if len(links) == 1:
            return terms.comparison(text, *links[0])
        # In `least <= x <= most` the value is x on both sides.
        links[0] = sides[1], MIRRORED[links[0][1]], first
        return terms.junction(text, [terms.comparison(text, *link) for link in links], stop_at=False)
