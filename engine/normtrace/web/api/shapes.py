"""The bodies and parameters of requests, and what OpenAPI says of the answers."""

from typing import Annotated, Any, Literal

from fastapi import Path, Query
from pydantic import BaseModel, ConfigDict, Field

from normtrace.errors import CODES

_DATE = "YYYY-MM-DD; it picks the editions. Default: today."
Lang = Annotated[Literal["en", "uk"], Query(description="The language of titles, notes and messages.")]
Date = Annotated[str | None, Query(description=_DATE)]
Want = Annotated[str | None, Query(description="Results, with commas between. Default: the module's outputs.")]
Calc = Annotated[str, Path(description="pack.module", examples=["pack.module"])]
Kind = Literal["clause", "formula", "table", "scheme", "figure"]


class Case(BaseModel):
    """One question, as in a case file."""

    model_config = ConfigDict(extra="forbid", strict=True)

    calc: str = Field(description="pack.module", max_length=200)
    given: dict[str, Any] | None = Field(None, description="A bare number in the input's unit, or text with a unit.")
    want: list[str] | str | None = Field(None, description="Default: the module's outputs.", max_length=2_000)
    date: str | None = Field(None, description=_DATE)
    name: str | float | None = Field(None, description="A label for people.")
    format: Literal[1] = 1


class Batch(Case):
    """One question for many rows. `given` holds what they share."""

    rows: list[dict[str, Any]] = Field(description="Each row's own inputs.")


class Error(BaseModel):
    code: str = Field(json_schema_extra={"enum": list(CODES)})
    message: str
    node: str | None = Field(None, description="The value at fault.")
    missing: list[dict[str, Any]] | None = Field(None, description="The inputs to give.")
    limit: str | None = Field(None, description="The limit that was passed.")


class Refusal(BaseModel):
    error: Error


class About(BaseModel):
    version: str
    report_formats: list[str]
    limits: dict[str, float]


class Rule(BaseModel):
    """A module, node or table, as `normtrace show --json` has it."""

    id: str
    kind: str
    title: str
    evidence: str
    source: dict[str, Any]


class Matches(BaseModel):
    matches: list[Rule]
    total: int


class Summary(BaseModel):
    id: str
    title: str
    norm: str
    standing: str


class Calculations(BaseModel):
    calculations: list[Summary]


class Calculation(Summary):
    inputs: list[dict[str, Any]]
    outputs: list[dict[str, Any]]
    input_schema: dict[str, Any]


class Graph(BaseModel):
    nodes: list[dict[str, Any]]
    edges: list[dict[str, str]]


class Pack(BaseModel):
    id: str
    designation: str
    title: str
    standing: str
    calculations: list[dict[str, Any]]
    tables: list[dict[str, Any]]


class Packs(BaseModel):
    packs: list[Pack]


class PackContents(Pack):
    contents: list[dict[str, Any]]


class Rows(BaseModel):
    calc: str
    date: str
    rules_hash: str
    ok: bool = Field(description="Whether no row was refused and no check failed.")
    units: dict[str, str] = Field(description="Of the results.")
    rows: list[dict[str, Any]] = Field(description="Each as it was sent, with its results, `error` and remarks.")


class Verdict(BaseModel):
    ok: bool
    status: Literal["verified", "altered", "rules_changed"]
    message: str
    changed_files: list[str]
    difference: dict[str, Any] | None


REFUSED: dict[int | str, dict[str, Any]] = {"4XX": {"model": Refusal, "description": "A refusal."}}
