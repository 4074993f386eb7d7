"""Each release's modules, with the public names that they define and the arguments of those."""

import ast
import gzip
import json

from .files import ROOT

FOLDER = ROOT / "tests" / "released_names"
PACKAGES = ("dim_site", "inspections")


def _arguments(function):
    given = function.args
    positional = [argument.arg for argument in (*given.posonlyargs, *given.args)]
    return {"positional": positional, "keywords": [argument.arg for argument in given.kwonlyargs]}


def _defined(body, prefix=""):
    """Yields each public name with its arguments, or with None if it is no plain function."""
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            names = [node.name]
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = getattr(node, "targets", None) or [node.target]
            leaves = [leaf for target in targets for leaf in getattr(target, "elts", [target])]
            names = [leaf.id for leaf in leaves if isinstance(leaf, ast.Name)]
        else:
            continue
        for name in names:
            if name.startswith("_") and name != "__init__":
                continue
            is_function = isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
            yield prefix + name, _arguments(node) if is_function else None
            if isinstance(node, ast.ClassDef) and not prefix:
                yield from _defined(node.body, f"{name}.")


def names_in(checkout):
    found = {}
    for package in PACKAGES:
        for path in sorted((checkout / package).rglob("*.py")):
            module = ".".join(path.relative_to(checkout).with_suffix("").parts)
            if not module.endswith("__main__"):
                defined = _defined(ast.parse(path.read_bytes()).body)
                found[module.removesuffix(".__init__")] = dict(defined)
    return found


def write_names(version, checkout=ROOT):
    text = json.dumps(names_in(checkout), separators=(",", ":"))
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / f"{version}.json.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


def read_names(path):
    return json.loads(gzip.decompress(path.read_bytes()))
