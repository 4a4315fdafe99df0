import inspect
from importlib.metadata import EntryPoint
from types import SimpleNamespace

import pytest

import siddhanta.plugin_loading
import siddhanta.registry
from siddhanta import About, Body, Equations, InputError, Registry, Sphere, Unsupported, hookimpl
from siddhanta import hookspecs as specifications
from siddhanta.interfaces import INTERFACES
from siddhanta_compare import compare
from support.cases import ROOT


class Uniform(Equations):
    bodies = (Body.SUN,)

    def __init__(self, name="uniform"):
        self.about = About(name=name, title="A Sun that never hurries")

    def longitude(self, body, jd):
        if body is not Body.SUN:
            raise self.no_rule_for(body)
        return (280.46 + 0.98564736 * (jd - 2451545.0)) % 360


def plugin(texts, hook="siddhanta_texts"):
    return SimpleNamespace(**{hook: hookimpl(lambda: texts())})


@pytest.mark.parametrize(
    ("faulty", "cause"),
    [
        (plugin(lambda: 1 / 0), "failed to give its texts: ZeroDivisionError"),
        (
            plugin(list, "siddhanta_text"),
            "unknown hook siddhanta_text. Did you mean siddhanta_texts",
        ),
        (SimpleNamespace(), "no function siddhanta_texts"),
        (plugin(lambda: [Uniform("first")]), "The name first is in use by plugin good"),
        (plugin(lambda: [Uniform]), "not an instance of Text"),
        (plugin(lambda: [Uniform("My Text")]), "cannot name a text"),
        (plugin(lambda: [Uniform("mix")]), "mix"),
    ],
)
def test_a_faulty_plugin_is_named_and_stops_no_other(faulty, cause):
    registry = Registry()
    registry.add_plugin(plugin(lambda: [Uniform("first")]), "good")
    registry.add_plugin(faulty, "faulty")
    registry.add_plugin(plugin(lambda: [Uniform("last")]), "later")
    assert [text.label for text in registry.all()] == ["first", "last"]
    (problem,) = registry.problems
    assert "faulty" in problem
    assert cause in problem


def test_a_plugin_that_cannot_be_imported_stops_no_other(monkeypatch):
    points = [
        EntryPoint("lost", "no_such_module", "siddhanta"),
        EntryPoint("sky", "siddhanta_sky", "siddhanta"),
    ]
    monkeypatch.setattr(siddhanta.plugin_loading, "entry_points", lambda group: points)
    registry = Registry()
    registry.load_entry_points()
    assert [text.label for text in registry.all()] == ["sky"]
    assert registry.problems[0].startswith("Plugin lost failed to import: ModuleNotFoundError")


def test_a_notebook_registers_a_text_and_sees_it_compared():
    registry = Registry()
    registry.load_entry_points()
    registry.register(Uniform())
    with pytest.raises(InputError, match="in use"):
        registry.register(Uniform())
    registry.register(Uniform(), replace=True)
    table = compare(1990, 2010, bodies="sun", quantities="longitude", registry=registry)
    (row,) = (row for row in table if row["text"] == "uniform")
    # What it lacks is the equation of centre, of 1.915°.
    assert row["rms"] == pytest.approx(1.915 * 60 / 2**0.5, rel=0.01)


def test_a_missing_capability_has_a_reason():
    with pytest.raises(Unsupported, match="uniform has no rules for sphere"):
        Uniform().require(Sphere)


def test_the_bundled_plugins_load_without_complaint():
    assert siddhanta.registry.default_registry().problems == []


def test_every_hook_and_every_method_of_an_interface_is_documented():
    page = (ROOT / "docs" / "interfaces.md").read_text(encoding="utf-8")
    names = [name for name in dir(specifications) if name.startswith("siddhanta_")]
    for interface in INTERFACES:
        members = vars(interface).items()
        names += [n for n, m in members if inspect.isfunction(m) or isinstance(m, property)]
    assert [name for name in names if f"`{name}" not in page] == []


def described(**about):
    text = Uniform()
    text.about = About(name="stranger", **{"title": "A stranger's text", **about})
    return text


@pytest.mark.parametrize(
    ("faulty", "cause"),
    [
        (plugin(lambda: None), "returned None"),
        (plugin(lambda: Uniform()), "not iterable"),
        (plugin(lambda: [described(year="1150")]), "year of stranger must be a whole number"),
        (plugin(lambda: [described(year=float("nan"))]), "year of stranger must be a whole number"),
        (plugin(lambda: [described(title=None)]), "must be strings"),
        (plugin(lambda: [described(aliases="other")]), "aliases of stranger must be a tuple"),
        (plugin(lambda: [Uniform().replaced(zodiac="tropical")]), "Zodiac.TROPICAL"),
    ],
)
def test_a_faulty_description_is_one_warning_and_harms_no_other_text(faulty, cause):
    registry = Registry()
    registry.load_entry_points()
    before = [text.label for text in registry.all()]
    registry.add_plugin(faulty, "faulty")
    (problem,) = registry.problems
    assert "faulty" in problem
    assert cause in problem
    assert [text.label for text in registry.all()] == before


@pytest.mark.parametrize("alias", ["surya", "Sūrya", "soorya", "sky", "mix", "all"])
def test_an_alias_cannot_take_over_a_name(alias):
    registry = Registry()
    registry.load_entry_points()
    registry.add_plugin(plugin(lambda: [described(year=1, aliases=(alias, "foreigner"))]), "greedy")
    (problem,) = registry.problems
    assert f"cannot have the alias {alias}" in problem
    assert registry.get("foreigner").label == "stranger"
    for name in ("surya", "soorya"):
        assert registry.get(name).label == "suryasiddhanta"


@pytest.mark.parametrize(
    ("file", "name"),
    [
        ("canon.toml.txt", "canon"),
        ("notes 12:30.toml", "notes-1230"),
        ("2024-canon.toml", "canon-2024-canon"),
        ("all.toml", "canon-all"),
        ("சூரியன்.toml", "canon"),
        ("mine.TXT", "mine"),
    ],
)
def test_a_canon_file_may_have_any_name(file, name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / file).write_text('format = 1\nextends = "suryasiddhanta"\n', "utf-8")
    assert siddhanta.get_text(file).label == name
    assert siddhanta.get_text(f"{file}:bija=true").label == f"{name}:bija=true"


def test_a_missing_file_is_called_a_file():
    with pytest.raises(InputError, match="no such file"):
        siddhanta.get_text("absent.toml.txt")


def test_a_method_of_a_missing_interface_is_unsupported_and_not_an_attribute():
    text = siddhanta.get_text("goladipika")
    with pytest.raises(Unsupported, match="goladipika has no rules for equations"):
        text.longitude("sun", 2451545.0)
    assert not hasattr(text, "longitude")
    with pytest.raises(AttributeError) as caught:
        text.longitud  # noqa: B018
    assert not isinstance(caught.value, Unsupported)
