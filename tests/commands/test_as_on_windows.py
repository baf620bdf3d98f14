"""What Windows does otherwise, as far as it can be imitated."""

import errno
import sys
from pathlib import Path

import pytest

from tutor.base.files import saving
from tutor.cli import main
from tutor.course.outputs.folder import Output
from tutor.render.writers.formats import file_stem


def hold_open(monkeypatch, times):
    replace, refusals = Path.replace, iter(range(times))

    def replace_unless_open(draft, target):
        if next(refusals, None) is not None:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", replace_unless_open)
    monkeypatch.setattr(saving, "_PAUSES", (0, 0))


def test_a_file_that_is_open_for_a_moment_is_replaced(tmp_path, monkeypatch):
    hold_open(monkeypatch, 2)
    saving.write_atomically(tmp_path / "a.pdf", b"new")
    assert (tmp_path / "a.pdf").read_bytes() == b"new"


def test_a_file_that_stays_open_is_kept_and_named(tmp_path, monkeypatch):
    (path := tmp_path / "a.pdf").write_bytes(b"old")
    hold_open(monkeypatch, 99)
    with pytest.raises(OSError, match=r"open in another program.*a\.pdf"):
        saving.write_atomically(path, b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


def test_no_file_of_a_set_is_replaced_while_one_is_open(tmp_path, monkeypatch):
    for name in ("a.pdf", "key.csv"):
        (tmp_path / name).write_bytes(b"old")
    opened = Path.open

    def open_unless_in_use(path, mode="r", *others, **options):
        if path == tmp_path / "key.csv" and "+" in mode:
            raise PermissionError(errno.EACCES, "Permission denied")
        return opened(path, mode, *others, **options)

    monkeypatch.setattr(Path, "open", open_unless_in_use)
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(OSError, match="open in another program"), Output(tmp_path, True, ()) as output:
        output.add("a.pdf", b"new")
        output.add("key.csv", b"new")
        output.finish()
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old", b"old"]


def test_a_closed_pipe_is_no_fault(monkeypatch):
    def write_to_closed_pipe(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(main, "build_app", write_to_closed_pipe)
    monkeypatch.setattr(main.gc, "set_threshold", lambda *_: None)
    monkeypatch.setattr(main, "_leave_closed_pipe", lambda: sys.exit(141))
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(SystemExit, match="141"):
        main.main()


def test_a_files_name_has_nothing_that_windows_forbids():
    assert file_stem('Set 1: "a|b"?') == "Set 1- -a-b--"
