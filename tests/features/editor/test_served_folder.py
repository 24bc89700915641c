"""Opening and saving lose nothing, and nothing outside the folder is read or written."""

import os
import shutil

import pytest
from helpers import AXLE, BUDGETS, one

import uncbudget
from uncbudget import page_api


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "served").mkdir()
    return tmp_path / "served"


def call(function, folder, *given, **more):
    return getattr(page_api, function)(str(folder), "en", *given, **more)


def rewritten(folder, content, old, new, **more):
    (folder / "a.yaml").write_bytes(content)
    opened = call("open_file", folder, "a.yaml")
    answer = call(
        "save", folder, "a.yaml", opened["text"].replace(old, new), opened["version"], **more
    )
    return answer, (folder / "a.yaml").read_bytes()


def test_opening_and_saving_each_example_leaves_it_unchanged(tmp_path):
    folder = shutil.copytree(BUDGETS, tmp_path / "copy")
    names = call("list_files", folder)["names"]
    assert len(names) == len(list(BUDGETS.rglob("*.yaml")))
    for name in names:
        opened = call("open_file", folder, name)
        text = call("edit", folder, name, opened["text"])["text"]
        assert call("save", folder, name, text, opened["version"]) == opened
        assert (folder / name).read_bytes() == (BUDGETS / name).read_bytes()


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        *((x, "\ufeff# 车轴") for x in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le")),
        *(
            ("utf-8", "# 车轴"),
            ("gbk", "# 车轴直径"),
            ("cp1252", "# Maß in µm"),
            ("utf-16-le", "# a"),
        ),
    ],
)
def test_the_encoding_and_the_line_ends_survive(folder, encoding, title, end):
    def content(body):
        return f"{title}\n{body}".replace("\n", end).encode(encoding)

    _, saved = rewritten(folder, content("title: a\nk: 2"), "a\nk", "b\nunit: mm\nk")
    assert saved == content("title: b\nunit: mm\nk: 2")


def test_mixed_line_ends_stay_with_their_lines(folder):
    _, saved = rewritten(folder, b"a: 1\r\nb: 2\nc: 3\r\nd: 4\r\n", "b: 2\nc: 3", "b: 7\nc: 5")
    assert saved == b"a: 1\r\nb: 7\nc: 5\r\nd: 4\r\n"


def test_another_encoding_needs_the_users_consent(folder):
    old = "title: 5 µm\n".encode("cp1252")
    assert rewritten(folder, old, "5", "轴") == ({"needsUtf8": True}, old)
    assert rewritten(folder, old, "5", "轴", utf8=True)[1] == "title: 轴 µm\n".encode("utf-8-sig")


def test_a_save_that_fails_leaves_the_file(folder, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(uncbudget.BudgetError, match="No space"):
        rewritten(folder, b"title: a\n", "a", "b")
    assert [(x.name, x.read_bytes()) for x in folder.iterdir()] == [("a.yaml", b"title: a\n")]


def test_a_changed_a_deleted_and_an_unexpected_file_are_conflicts(folder):
    path = folder / "a.yaml"
    version = call("save", folder, "a.yaml", "title: a\n", None)["version"]
    path.write_text("title: b\n")
    for known in (version, None):
        conflict = call("save", folder, "a.yaml", "title: c\n", known)["conflict"]
        assert (conflict["text"], path.read_text()) == ("title: b\n", "title: b\n")
    with pytest.raises(uncbudget.BudgetError, match="has changed on the disk"):
        call("report", folder, "a.yaml", version, ".md")
    path.unlink()
    assert call("save", folder, "a.yaml", "title: c\n", version)["conflict"]["version"] is None
    assert not path.exists()


@pytest.mark.parametrize(
    "name", ["", "a:b", "nul", "COM1.yaml", ".hidden", "a/", "a./b", "x" * 300]
)
def test_a_name_that_windows_cannot_hold_is_refused(folder, name):
    with pytest.raises(uncbudget.BudgetError, match="cannot be a file's name"):
        call("create", folder, name)


def test_nothing_new_overwrites_a_file(folder):
    (folder / "a.yaml").write_text("mine")
    (folder / "run.csv").write_text("1")
    with pytest.raises(uncbudget.BudgetError, match="exists"):
        call("create", folder, "a", "axle")
    assert call("add_data_file", folder, "a.yaml", "run.csv", b"1") == {"file": "run.csv"}
    assert call("add_data_file", folder, "a.yaml", "run.csv", b"2") == {"file": "run-2.csv"}
    assert {x.name: x.read_text() for x in folder.iterdir()} == {
        "a.yaml": "mine",
        "run.csv": "1",
        "run-2.csv": "2",
    }


def test_only_budgets_and_data_files_are_written(folder):
    (folder / "run.csv").write_text("1")
    (folder / "link.yaml").symlink_to("run.csv")
    for name in ("run.csv", "link.yaml", "start.bat"):
        with pytest.raises(uncbudget.BudgetError, match=r"ends in \.yaml"):
            call("save", folder, name, "x", None)
    with pytest.raises(uncbudget.BudgetError, match="not a data file"):
        call("add_data_file", folder, "a.yaml", "start.bat", b"x")


@pytest.fixture
def outside(folder, monkeypatch):
    """A folder beside the served one, with a similar name, and three links that lead to it."""
    outside = folder.with_name("served-not")
    outside.mkdir()
    (outside / "b.yaml").write_text(AXLE, "utf-8")
    (outside / "b.csv").write_text("1\n2\n")
    (folder / "door").symlink_to(outside)
    (folder / "b.yaml").symlink_to(outside / "b.yaml")
    (folder / "b.csv").symlink_to(outside / "b.csv")
    monkeypatch.setenv("HOME", str(outside))
    yield outside
    assert sorted(x.name for x in outside.iterdir()) == ["b.csv", "b.yaml"]
    assert (outside / "b.yaml").read_text("utf-8") == AXLE


WAYS_OUT = ["../served-not/b", "{}/b", "door/b", "b", "door/../served-not/b", "../served-not/none"]


@pytest.mark.parametrize("way", WAYS_OUT)
def test_no_name_leads_outside(folder, outside, way):
    name = f"{way.format(outside)}.yaml"
    for function, *more in (
        *(["open_file"], ["save", "x", None], ["create", "axle"], ["evaluate", AXLE]),
        *(["report", "", ".md"], ["add_data_file", "new.csv", b"1"], ["list_files"]),
    ):
        with pytest.raises(uncbudget.BudgetError, match="outside the folder"):
            call(function, folder, name, *more)
    with pytest.raises(uncbudget.BudgetError, match="outside the folder"):
        call("try_advice", folder, "a.yaml", AXLE, [[name, 8, 8, "mpe", "1 µm", 0]])
    (row,) = call("register", folder, [name])["rows"]
    assert "outside the folder" in row["reason"]


@pytest.mark.parametrize("way", [*WAYS_OUT, "~/b", "..\\served-not\\b"])
def test_no_path_in_a_budget_leads_outside(folder, outside, way):
    path = way.format(outside)
    for text in (
        one("standard: 1 µm", f"instrument: {path}.yaml"),
        one(f"budget: {path}.yaml"),
        one(f"readings: {{file: {path}.csv}} | unit: mm"),
        one(f"gauge_rr: {{file: {path}.csv}}"),
    ):
        (problem,) = call("evaluate", folder, "a.yaml", text)["problems"]
        assert "outside the folder" in problem["message"]


def test_no_list_and_no_example_follows_a_link_outside(folder, outside):
    assert call("list_files", folder)["names"] == ["b.yaml"]
    (folder / "instruments").symlink_to(outside)
    with pytest.raises(uncbudget.BudgetError, match="outside the folder"):
        call("create", folder, "ring", "ring-variation")
    assert not (folder / "ring.yaml").exists()


def test_paths_inside_work_and_the_command_line_is_not_confined(folder, outside):
    (folder / "sub").mkdir()
    (folder / "run.csv").write_text("4\n2\n3\n")
    text = one("readings: {file: ../run.csv} | unit: µm")
    assert call("evaluate", folder, "sub/a.yaml", text)["status"] == "unchecked"
    assert call("list_files", folder, "sub/a.yaml", data=True)["names"] == [
        "../b.csv",
        "../run.csv",
    ]
    assert uncbudget.evaluate(folder / "b.yaml").cp == pytest.approx(1.19, abs=0.005)


def test_a_copy_in_another_folder_names_the_same_files_in_the_same_encoding(folder):
    text = (
        one("readings: &r {file: d.csv}", "instrument: sub/量具.yaml")
        + "  - {name: y, readings: *r}\n"
    )
    (folder / "a.yaml").write_bytes(text.replace("\n", "\r\n").encode("gbk"))
    saved = call("save", folder, "sub/a.yaml", text, None, before="a.yaml")["text"]
    assert saved == text.replace("sub/", "").replace("d.csv", "../d.csv")
    assert (folder / "sub/a.yaml").read_bytes() == saved.replace("\n", "\r\n").encode("gbk")


def test_a_name_that_cannot_be_read_is_no_internal_error(folder):
    (folder / "loop.yaml").symlink_to("loop.yaml")
    with pytest.raises(uncbudget.BudgetError, match="cannot be read"):
        call("open_file", folder, "loop.yaml")
    with pytest.raises(uncbudget.BudgetError, match="cannot be a file's name"):
        call("save", folder, "x" * 300 + ".yaml", "a", None)


def test_a_point_without_a_file_has_none_in_a_copy_too(folder):
    text = one("budget: [b.yaml, None, —, 无]", "points: {x: [1, 2, 3, 4]}")
    saved = call("save", folder, "sub/a.yaml", text, None, before="a.yaml")["text"]
    assert saved == text.replace("b.yaml", "../b.yaml")
