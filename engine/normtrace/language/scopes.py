"""What a name means where it is written."""

from typing import TYPE_CHECKING, NamedTuple

from normtrace.errors import suggestion
from normtrace.language.tree import SOURCE_HOP, Expr, ExpressionError, Ref, Type
from normtrace.model import Node
from normtrace.typed.spelling import TO_LATIN
from normtrace.units import GENERIC, PLAIN, Unit, combine, substitute

if TYPE_CHECKING:
    from normtrace.language.checker import ModuleChecker


class Unresolved(Exception):
    """The name leads into something whose own fault is already reported."""


class Cursor(NamedTuple):
    """A module or an item, and the way to it from the expression being checked."""

    checker: "ModuleChecker"  # of the module that defines it
    holder: Node | None = None  # the list, if this is an item
    variable: str | None = None
    hops: tuple[str | Expr, ...] = ()
    prefix: str = ""  # path of that module from the one being checked
    lists: tuple[str, ...] = ()
    units: tuple[dict[str, Unit], ...] = ()  # what `any` stands for, innermost use first

    @property
    def nodes(self) -> dict[str, Node]:
        if self.holder is None:
            return self.checker.module.nodes
        self.checker.open_list(self.holder)
        return self.holder.each or {}

    @property
    def path(self) -> str:
        return f"{self.prefix}{self.holder.name}." if self.holder else self.prefix

    def source(self) -> "Cursor | None":
        """The item that this item is `over`."""
        link = self.checker.open_list(self.holder) if self.holder else None
        return link and link._replace(
            variable=self.variable,
            hops=(*self.hops, SOURCE_HOP),
            prefix=self.prefix + link.prefix,
            lists=self.lists,
            units=link.units + self.units,
        )

    def chain(self) -> "list[Cursor]":
        source = self.source()
        return [self, *source.chain()] if source else [self]

    def find(self, name: str) -> "Place | Cursor | None":
        """A node of this item or module; or, by its list's name, the item or one that it is over."""
        chain = self.chain()
        for cursor in chain:
            if name in cursor.nodes:
                return Place(cursor, cursor.nodes[name])
        if self.holder is None and name in self.checker.module.item_uses:
            return Place(self, self.nodes[self.checker.module.item_uses[name]], through=name)
        return next((cursor for cursor in chain if cursor.holder and cursor.holder.name == name), None)

    def names(self) -> list[str]:
        return [name for cursor in self.chain() for name in cursor.nodes]


class Place(NamedTuple):
    """A node, and the cursor that holds it. A use per item is its list, `through` the use's name."""

    cursor: Cursor
    node: Node
    through: str | None = None

    @property
    def ref(self) -> Ref:
        cursor = self.cursor
        return Ref(cursor.variable, (*cursor.hops, self.node.name), cursor.path + self.node.name, cursor.lists)

    @property
    def type(self) -> Type:
        type = self.cursor.checker.type_of(self.node, self.cursor.holder)
        for fixed in self.cursor.units:
            if any(type.dimension[-len(GENERIC) :]):
                powers = dict(zip(GENERIC, type.dimension[-len(GENERIC) :], strict=True))
                dimension = type.dimension[: -len(GENERIC)] + PLAIN[-len(GENERIC) :]
                for name, power in powers.items():
                    dimension = combine(dimension, fixed[name].dimension, power) if name in fixed else dimension
                type = type._replace(dimension=dimension)
        return type

    @property
    def unit(self) -> Unit:
        unit = self.node.unit
        for fixed in self.cursor.units:
            unit = substitute(unit, fixed)
        return unit

    def inside(self) -> Cursor:
        """The used module."""
        assert self.node.use
        checker = self.cursor.checker.loader.checker(self.node.use.module, self.node.source.at)
        if checker is None:
            raise Unresolved
        ref = self.ref
        units = (self.node.use.units, *self.cursor.units)
        return Cursor(checker, None, ref.variable, ref.hops, f"{ref.path}.", ref.lists, units)

    def item(self, index: Expr | None = None, variable: str | None = None) -> Cursor:
        """An item of this list: one by its index, or whichever an aggregate's variable holds."""
        ref = self.ref
        if index is None:
            item = self.cursor._replace(holder=self.node, variable=variable, hops=(), lists=())
        else:
            item = self.cursor._replace(holder=self.node, hops=(*ref.hops, index), lists=(*ref.lists, ref.path))
        return Place(item, item.nodes[self.through]).inside() if self.through else item


class Context(NamedTuple):
    """Where an expression stands."""

    module: Cursor
    item: Cursor | None = None
    owner: Node | None = None  # whose unit the expression's parts prefer
    ordered: bool = False  # whether the item has its place in its list, which prev and the like need
    variables: tuple[tuple[str, Cursor], ...] = ()
    nested: bool = False  # inside an aggregate or a window function

    def find(self, expr: Expr, as_item: bool) -> Place | Cursor:
        """`as_item`: an attribute follows, so a list's name may mean its current item."""
        name = expr.value
        if variable := dict(self.variables).get(name):
            return variable
        if name == "module":
            return self.module
        own = self.item.find(name) if self.item else None
        shared = self.module.find(name)
        if isinstance(own, Place) and isinstance(shared, Place) and not shared.through:
            cure = f"write {own.cursor.path}{name} for the item's, or module.{name} for the module's"
            raise ExpressionError(expr, "name", f"both the item and the module have '{name}'", cure)
        found = own if isinstance(own, Place) or (own and as_item) else shared
        if found is None:
            names = [*self.module.names(), *(self.item.names() if self.item else ())]
            raise ExpressionError(expr, "name", f"unknown name '{name}'", self._cure(name, names))
        return found

    def _cure(self, name: str, names: list[str]) -> str:
        if (latin := name.translate(TO_LATIN)) in names:
            return f"did you mean {latin}? A Cyrillic letter stands here for its Latin look-alike"
        for holder in self.module.nodes.values():
            if name in (holder.each or ()):
                return f"it is per item of '{holder.name}': write {holder.name}[1].{name}, or an aggregate"
            used = holder.use and self.module.checker.loader.checker(holder.use.module, holder.source.at)
            if used and name in used.module.nodes:
                return f"rules use full paths: write {holder.name}.{name}"
        return suggestion(name, names, "define a node of this name; text goes in quotes")
