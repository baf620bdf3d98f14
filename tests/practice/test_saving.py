"""Saved work, --resume and tutor progress."""

import json
import shutil
from pathlib import Path

import pytest

from tests.practice.helpers import OVERHANG, say, session, tutor
from tutor.base.errors import ProblemError
from tutor.practice.dialogue.session import Session
from tutor.practice.history.attempts import Exercise, Record, Turn
from tutor.practice.history.data_folder import DataFolder
from tutor.practice.history.progress import suggested
from tutor.problem.bundled import locate

FORMAT_1 = Path(__file__).parent / "saved" / "format-1.json"


def typed(lines):
    return "".join(f"{line}\n" for line in lines)


def test_work_saved_in_format_1_always_opens(data_folder):
    data_folder.mkdir(parents=True)
    shutil.copy(FORMAT_1, data_folder)
    assert "Sine and cosine swapped" in tutor("progress").stdout
    done = tutor("practice", "--resume", input=typed(["known", "Fx: AB - 3/5 AD = 0", "AB = 2250 T"]))
    assert "AD = 3750" in done.stdout
    assert "That is all that was asked" in done.stdout
    assert DataFolder().read(data_folder / FORMAT_1.name).finished


def test_resume_goes_on_and_a_fresh_start_keeps_the_old(data_folder):
    tutor("practice", "overhang", input=typed([*OVERHANG[:10], "AB = 1 T", "undo"]))
    assert "Your work so far" not in tutor("practice", "overhang", input="known\n").stdout
    done = tutor("practice", "overhang", "--resume", input=typed(OVERHANG[10:]))
    assert "That is all that was asked" in done.stdout
    tutor("practice", "overhang", input="body whole\n")
    assert [record.finished for record in DataFolder().read_all()[0]] == [True, False]
    assert [path.suffix for path in data_folder.iterdir()] == [".json", ".json"]


def test_resume_outlives_the_file(tmp_path):
    file = tmp_path / "my truss.yaml"
    file.write_text(locate("overhang").read_text())
    assert f"tutor practice '{file}' --resume" in tutor("practice", file, input=typed(OVERHANG[6:8])).stdout
    file.write_text(file.read_text().replace("P: 2000", "P: 5000"))
    changed = tutor("practice", file, "--resume", input="AD = 2500 C\n")
    assert "has changed" in changed.stderr
    assert "✓ Right." in changed.stdout
    file.unlink()
    assert "AD = 2500 C" in tutor("practice", file, "--resume").stdout


def test_a_random_problem_is_resumed_as_it_was():
    first = tutor("practice", "--random", "warren", "--no-figures", input="body whole\n").stdout
    again = tutor("practice", "--random", "warren", "--resume", "--no-figures").stdout
    assert "tutor practice --random warren --resume" in first
    assert first.partition("To find")[0] == again.partition("To find")[0]
    assert DataFolder().read_all()[0][0].exercise.text.count("points") == 1


def test_two_terminals_on_one_attempt_lose_nothing():
    first, other_folder = session("overhang", storage=DataFolder()), DataFolder()
    say(first, "body whole")
    second = Session(other_folder.read_all()[0][0], other_folder)
    say(first, "Fx: Cx = 0")
    say(second, "body joint A")
    assert [record.turns[-1].text for record in DataFolder().read_all()[0]] == ["Fx: Cx = 0", "body joint A"]


@pytest.mark.parametrize(
    "content", ["", "{", "[]", '{"format": 1}', '{"format": "x"}', "[" * 100_000], ids=len
)
def test_a_damaged_file_is_passed_over_and_kept(data_folder, content):
    data_folder.mkdir(parents=True)
    (data_folder / "bad.json").write_text(content)
    records, errors = DataFolder().read_all()
    assert not records
    assert "bad.json" in str(errors[0])
    assert (data_folder / "bad.json").read_text() == content


def test_a_later_format_is_refused_by_its_number(tmp_path):
    path = tmp_path / "later.json"
    path.write_text(json.dumps(json.loads(FORMAT_1.read_text()) | {"format": 2}))
    with pytest.raises(ProblemError, match="format 2"):
        DataFolder().read(path)


def test_practice_goes_on_where_it_cannot_save(tmp_path):
    (tmp_path / "file").write_text("")
    done = tutor("practice", "overhang", input=typed(OVERHANG), TUTOR_DATA=str(tmp_path / "file"))
    assert "not being saved" in done.stdout
    assert "That is all that was asked" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((), "no problem"),
        (("overhang", "--resume"), "no saved work"),
        (("overhang", "--random", "pratt"), "not both"),
        (("--random", "prat"), "pratt"),
        (("overhang", "--seed", "1"), "--random"),
        (("overhang", "--resume", "--symbolic"), "keeps the options"),
        (("moving-a-couple", "--case", "none"), "no case"),
    ],
)
def test_bad_usage(arguments, said):
    done = tutor("practice", *arguments)
    assert done.returncode == 2
    assert said in done.stderr


def test_the_suggestion_follows_the_slips():
    def record(name, *mistakes):
        return Record(
            Exercise(name, ""), turns=[Turn("", "wrong", [each]) for each in mistakes], finished=True
        )

    assert (suggested([])[0].topic, suggested([])[0].difficulty) == ("joints", "easy")
    assert suggested([record(suggested([])[0].name)])[0] != suggested([])[0]
    entry, reason = suggested([record("overhang", "third-law", "third-law", "arithmetic")])
    assert entry.topic == "frames"
    assert "action and reaction" in reason
