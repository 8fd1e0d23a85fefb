"""A base for plain records. `dataclasses` would cost a cached run a fifth of its start-up."""

from typing import Any, dataclass_transform


@dataclass_transform(kw_only_default=True, eq_default=False)
class Record:
    def __init__(self, **fields: Any) -> None:
        self.__dict__.update(fields)

    def __repr__(self) -> str:
        shown = {key: value for key, value in self.__dict__.items() if isinstance(value, str | int | float)}
        return f"{type(self).__name__}({shown})"
