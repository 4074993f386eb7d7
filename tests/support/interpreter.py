"""Costs of CPython and of libraries that the tests need not pay."""

import ast
from types import SimpleNamespace


def with_stack_room(work, *arguments):
    """Call `work` with room for all its frames in one block of memory.

    CPython keeps frames in blocks of 16 KB. It maps a new block for a call that does not fit, and
    unmaps it on return. Below pytest's frames, Django's queries cross such an edge hundreds of
    times. This frame claims 256 KB that it never touches, so it gets a block of twice that size,
    and the calls below it use the other half.
    """
    return work(*arguments)


with_stack_room.__code__ = with_stack_room.__code__.replace(co_stacksize=2**15)


def compile_express_rules_once():
    """IfcOpenShell compiles a schema's rules anew for each file that it validates, in seconds."""
    from ifcopenshell.express import rule_executor

    parsed, compiled = set(), {}

    def parse(source):
        known = source in parsed
        parsed.add(source)
        return ast.parse("" if known else source)

    def compile_once(tree, name, mode):
        if name not in compiled:
            compiled[name] = compile(tree, name, mode)
        return compiled[name]

    rule_executor.ast, rule_executor.compile = SimpleNamespace(parse=parse), compile_once
