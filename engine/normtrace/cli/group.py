"""The commands. Each is `command` in the module of its name, imported only when it is run."""

from importlib import import_module

import click

from normtrace import __version__
from normtrace.errors import NormtraceError, quoted, unknown

COMMANDS = (
    *("calc", "list", "show", "template", "solve", "verify", "batch", "serve"),
    *("lint", "test", "coverage", "graph", "impact", "diff"),
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            word = quoted(cmd_name)
            raise unknown("unknown_name", f"there is no command {word}", f"команди {word} немає", cmd_name, COMMANDS)
        command: click.Command = import_module(f"normtrace.cli.commands.{cmd_name}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, message="normtrace %(version)s")
def group() -> None:
    """Structural design norms as data, with every number traced to its clause.

    \b
    normtrace list                     the calculations
    normtrace show CALC                what one takes and gives
    normtrace calc CALC name=value ... the answer and its derivation

    Exit status: 0 fine; 1 a check, test, lint or verification failed; 2 refused.
    """


def run(words: list[str]) -> int:
    """A command returns its exit status, or raises NormtraceError."""
    try:
        return int(group.main(words or ["--help"], "normtrace", standalone_mode=False) or 0)
    except click.ClickException as error:
        command = f"normtrace {words[0]}" if words[0] in COMMANDS else "normtrace"
        raise NormtraceError("bad_value", f"{error.format_message()} See `{command} --help`.") from None
    except click.Abort:
        raise KeyboardInterrupt from None
