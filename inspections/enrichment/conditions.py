"""Turn a condition such as `length_m > 3 * height_m and carries(deck)` into a function.

It is read with Python's parser, but never run: only what is listed here has a meaning.
"""

import ast
import difflib
import math
import operator
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from inspections.messages import BadInput, gettext_noop

from .subjects import Subject, Term

MAX_CHARACTERS = 1000
#: The role and the marks that each element has so far.
Known = Mapping[Subject, set[str]]
Test = Callable[[Subject, Known], Any]

_ARITHMETIC: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda above, below: above / below if below else math.inf,
}
_ORDER: dict[type, Any] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_COMPARISONS: dict[type, Any] = {**_ORDER, ast.Eq: operator.eq, ast.NotEq: operator.ne}
_NOT_UNDERSTOOD = gettext_noop("This is not understood: %(text)s")


class _Piece(NamedTuple):
    test: Test
    is_text: bool = False


def unknown(word: str, known: Collection[str]) -> BadInput:
    if near := difflib.get_close_matches(word, known, 1):
        template = gettext_noop("“%(word)s” is unknown. Is “%(near)s” meant?")
        return BadInput(template, word=word[:80], near=near[0])
    return BadInput(gettext_noop("“%(word)s” is unknown."), word=word[:80])


class Condition:
    def __init__(self, text: str, terms: Mapping[str, Term], labels: Collection[str]) -> None:
        """`labels` are the roles and marks that it may speak of."""
        self._terms, self._labels = terms, labels
        #: Those that it does speak of. Its answer can change only when one of them is given.
        self.heeds: set[str] = set()
        if len(text) > MAX_CHARACTERS:
            template = gettext_noop("A condition has at most %(count)d characters.")
            raise BadInput(template, count=MAX_CHARACTERS)
        try:
            self.holds = self._piece(ast.parse(f"({text}\n)", mode="eval").body).test
        except (SyntaxError, ValueError, RecursionError, MemoryError, OverflowError):
            raise BadInput(_NOT_UNDERSTOOD, text=" ".join(text.split())[:200]) from None

    def _piece(self, node: ast.expr) -> _Piece:
        match node:
            case ast.Constant(str(text)):
                folded = text.casefold()
                return _Piece(lambda *_: folded, is_text=True)
            case ast.Constant(int(value) | float(value)):
                number = float(value)
                return _Piece(lambda *_: number)
            case ast.Name(name):
                return self._named(name)
            case ast.Call(ast.Name(name), arguments, []):
                return _Piece(self._call(name, arguments, node))
            case ast.BoolOp(how, parts):
                tests, join = [self._piece(one).test for one in parts], _join(how)
                return _Piece(lambda *of: join(test(*of) for test in tests))
            case ast.UnaryOp(ast.Not(), inner):
                test = self._piece(inner).test
                return _Piece(lambda *of: not test(*of))
            case ast.UnaryOp(ast.USub(), inner):
                test = self._number(inner)
                return _Piece(lambda *of: -test(*of))
            case ast.BinOp(left, how, right) if type(how) in _ARITHMETIC:
                work, a, b = _ARITHMETIC[type(how)], self._number(left), self._number(right)
                return _Piece(lambda *of: work(a(*of), b(*of)))
            case ast.Compare(first, hows, rest) if all(type(how) in _COMPARISONS for how in hows):
                return _Piece(self._comparison([first, *rest], hows))
        raise BadInput(_NOT_UNDERSTOOD, text=ast.unparse(node)[:200])

    def _number(self, node: ast.expr) -> Test:
        return _as_number(self._piece(node), node)

    def _comparison(self, sides: list[ast.expr], hows: Sequence[ast.cmpop]) -> Test:
        # Each side is read once. Twice would double the time with each comparison within another.
        pieces = {side: self._piece(side) for side in sides}
        is_ordered = any(type(how) in _ORDER for how in hows)
        of_texts = not is_ordered and all(piece.is_text for piece in pieces.values())
        tests = [
            piece.test if of_texts else _as_number(piece, side) for side, piece in pieces.items()
        ]
        steps = list(zip(tests, (_COMPARISONS[type(how)] for how in hows), tests[1:], strict=False))
        return lambda *of: all(compare(a(*of), b(*of)) for a, compare, b in steps)

    def _named(self, name: str) -> _Piece:
        if name in self._labels:
            self.heeds.add(name)
            return _Piece(lambda one, known: name in known[one])
        if name not in self._terms:
            raise unknown(name, [*self._terms, *self._labels])
        match self._terms[name].kind:
            case "text":
                return _Piece(lambda one, _: getattr(one, name).casefold(), is_text=True)
            case "relation":
                return _Piece(lambda one, _: len(getattr(one, name)))
            case "question":
                raise _needs_texts(name)
        return _Piece(lambda one, _: getattr(one, name))

    def _call(self, name: str, arguments: list[ast.expr], node: ast.expr) -> Test:
        if name not in self._terms:
            raise unknown(name, self._terms)
        if self._terms[name].kind == "question":
            texts = [one.value for one in arguments if isinstance(one, ast.Constant)]
            if not 0 < len(arguments) == sum(isinstance(one, str) for one in texts):
                raise _needs_texts(name)
            return lambda one, _: getattr(one, name)(*texts)
        if self._terms[name].kind != "relation":
            raise BadInput(_NOT_UNDERSTOOD, text=ast.unparse(node)[:200])
        # Nested relations would let one line take hours.
        inner = (one for part in arguments for one in ast.walk(part) if isinstance(one, ast.Name))
        if any(one.id in self._terms and self._terms[one.id].kind == "relation" for one in inner):
            raise BadInput(gettext_noop("A relation cannot stand within another. Use a mark."))
        tests = [self._piece(one).test for one in arguments] or [lambda *_: True]
        return lambda one, known: sum(
            any(test(other, known) for test in tests) for other in getattr(one, name)
        )


def _as_number(piece: _Piece, node: ast.expr) -> Test:
    if piece.is_text:
        raise BadInput(gettext_noop("%(text)s is no number."), text=ast.unparse(node)[:200])
    return piece.test


def _join(how: ast.boolop) -> Callable[..., bool]:
    return all if isinstance(how, ast.And) else any


def _needs_texts(name: str) -> BadInput:
    return BadInput(gettext_noop('“%(word)s” needs texts in quotes: %(word)s("…")'), word=name)
