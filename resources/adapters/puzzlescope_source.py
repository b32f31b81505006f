"""What can be told of a user's functions by reading them: which others they use, and whether they are written yet."""
from __future__ import annotations

import _ast

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator


def kind(node: object) -> str:
    """Nodes are told apart by name, as importing `ast` is slow and would hide a student's own ast.py."""
    return type(node).__name__


def walk(node: Any, above: Any = None) -> Iterator[tuple[Any, Any]]:
    """Each node of a tree, with the one above it."""
    yield node, above
    for field in node._fields:
        value = getattr(node, field, None)
        for child in value if isinstance(value, list) else [value]:
            if hasattr(child, "_fields"):
                yield from walk(child, node)


def is_constant(node: Any) -> bool:
    if kind(node) in ("Tuple", "List"):
        return all(map(is_constant, node.elts))
    return kind(node) in ("Constant", "NameConstant", "Num", "Str")


def only_tests(node: Any, above: Any) -> bool:
    """Whether all that is asked of a value here is whether it is None."""
    if kind(above) == "Compare":
        return all(side is node or is_constant(side) for side in [above.left, *above.comparators])
    if kind(above) == "UnaryOp":
        return kind(above.op) == "Not"
    return kind(above) in ("If", "IfExp", "While") and above.test is node


class Source:
    """Goes by names alone, so it may take a function to use one that it does not."""

    def __init__(self, paths: list[str]) -> None:
        self.definitions: dict[str, list[Any]] = {}
        for path in paths:
            with open(path, "rb") as file:
                tree: Any = compile(file.read(), path, "exec", _ast.PyCF_ONLY_AST, dont_inherit=True)
            for node, above in walk(tree):
                if kind(node) in ("FunctionDef", "ClassDef"):
                    self.definitions.setdefault(node.name, []).append(node)
                elif kind(node) == "Assign" and above is tree and kind(node.targets[0]) == "Name":
                    self.definitions.setdefault(node.targets[0].id, []).append(node)

    def nodes_of(self, name: str) -> Iterator[tuple[Any, Any]]:
        for definition in self.definitions.get(name, ()):
            # Naming a class calls none of its ordinary methods.
            for part in definition.body if kind(definition) == "ClassDef" else [definition]:
                if part is definition or kind(part) != "FunctionDef" or part.name.startswith("__"):
                    yield from walk(part)

    def uses(self, name: str) -> set[str]:
        """The name itself, and all that it leads to."""
        found, waiting = {name}, [name]
        while waiting:
            for node, _ in self.nodes_of(waiting.pop()):
                used = node.id if kind(node) == "Name" else node.attr if kind(node) == "Attribute" else name
                if used in self.definitions and used not in found:
                    found.add(used)
                    waiting.append(used)
        return found

    def imports(self) -> set[str]:
        """The modules that are imported within functions."""
        nodes = [node for name in self.definitions for node, _ in self.nodes_of(name)]
        return ({alias.name for node in nodes if kind(node) == "Import" for alias in node.names}
                | {node.module or "" for node in nodes if kind(node) == "ImportFrom"})

    def reads_parent(self, name: str) -> bool:
        for used in self.uses(name):
            for node, above in self.nodes_of(used):
                is_read = kind(node) == "Attribute" and node.attr == "parent" and kind(node.ctx) == "Load"
                is_named = kind(above) == "Call" and is_constant(node) and getattr(node, "value", "") == "parent"
                if is_named or (is_read and not only_tests(node, above)):
                    return True
        return False

    def stub(self, name: str) -> str:
        """ "empty" for a function that does nothing, "constant" for one that only returns a constant, or else "". """
        definition = self.definitions.get(name, [None])[-1]
        if kind(definition) != "FunctionDef":
            return ""
        for statement in definition.body:
            if kind(statement) == "Return" and statement.value is not None:
                return "constant" if is_constant(statement.value) else ""
            if kind(statement) in ("Return", "Raise"):
                break
            if kind(statement) != "Pass" and not (kind(statement) == "Expr" and is_constant(statement.value)):
                return ""
        return "empty"
