"""What every command shares: its language, and how it stops."""

import builtins
import errno
import io

import pytest

from normwerk.cli import main
from normwerk.frontends.cli import COMMANDS
from support import EXAMPLES, cli

FLOOR = str(EXAMPLES / "joist-floor.yaml")


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_speaks_dutch(command):
    assert "toon deze hulp" in cli(command, "--lang", "nl", "--help").out


def test_an_error_is_in_the_chosen_language():
    status, _, err = cli("run", FLOOR, "--lang", "nl", "--set", "overspanning=ver")
    assert status == 2 and err.startswith("fout: span: 'ver' is geen getal")


def test_a_second_stack_is_not_taken_in_silence():
    status, _, err = cli("run", FLOOR, "--norms", "nl", "--norms", "de")
    assert status == 2 and "--norms nl,de" in err


def test_a_full_or_closed_output_is_no_failed_check(monkeypatch, capsys):
    class Full(io.StringIO):
        def write(self, text):
            raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr("sys.stdout", Full())
        assert main(["run", FLOOR, "--strict"]) == 2
        patch.setattr("sys.stdout", None)
        assert main(["run", FLOOR]) == 0
    assert capsys.readouterr().err == "error: cannot write the output: No space left on device\n"


def test_ctrl_c_while_importing(monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(builtins, "__import__", interrupt)
        status = main(["run", FLOOR])
    assert status == 130
