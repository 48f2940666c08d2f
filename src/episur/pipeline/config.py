"""Loading a working folder's config: checked, with what each place inherits filled in."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from episur.config.checks import Keys, SettingError, as_config, build, suggest
from episur.config.diseases import choose_disease
from episur.config.fields import settings_of
from episur.config.files import SettingsFile
from episur.core.errors import InputError
from episur.core.slugs import slugs
from episur.ingest.sources.download import load_sources
from episur.pipeline.bundle import BUNDLE, own_or_bundled
from episur.pipeline.follow_up_entries import load_follow_ups
from episur.pipeline.layout import CONFIG
from episur.pipeline.settings import AnalysisKeys, Config
from episur.studies.manifest import STUDIES, load_study
from episur.studies.settings import PrintedValue, UsesData

if TYPE_CHECKING:
    from episur.data.dataset import Dataset

_GROUPS = ("places", "collections", "datasets")
_READ_KEYS = ("levels", "by", "unit", "out_of", "keep_going", "plan")
Content = Mapping[str, Any]


def load_config(
    overrides: Content | None = None, folder: Path = Path(), as_module: bool = False
) -> Config:
    """`overrides` are what Snakemake's `--config` and `--configfile` give.

    A workflow that uses this one as a module may have a config/config.yaml of its own, or none.
    So there, `overrides` that list places, collections or datasets are the whole config.
    """
    overrides, path = overrides or {}, folder / CONFIG
    if as_module and (not path.is_file() or overrides.keys() & _GROUPS):
        file = SettingsFile("the config given to the module", "", {})
    else:
        file = SettingsFile.read(path)
    content = _merged(file.content, overrides)
    follow_ups = content.pop("follow_ups", None)
    # A fault at the top level is found where it was written, before places inherit it.
    file.build(Config, {key: content[key] for key in content if key not in _GROUPS})
    sources = load_sources(own_or_bundled("config/sources.yaml", folder))
    config = file.build(Config, _inherited(content), sources=sources)
    with file.locating():
        _check_names(config)

    folders = slugs([*config.places, *config.collections, *config.datasets])
    places = {
        folders[key]: replace(
            place,
            key=key,
            name=place.name or key,
            stated=(content["places"][key] or {}).get("files", {}),
        )
        for key, place in config.places.items()
    }
    collections = {
        folders[key]: replace(collection, name=collection.name or key)
        for key, collection in config.collections.items()
    }
    datasets = {
        folders[key]: replace(
            dataset,
            name=dataset.name or key,
            folder=dataset.folder or f"data/raw/{key}",
            stated=_stated(content["datasets"][key] or {}),
        )
        for key, dataset in config.datasets.items()
    }
    slug_of = {place.key: slug for slug, place in places.items()}
    with file.locating():
        entries = load_follow_ups(follow_ups, slug_of)
    return replace(
        config,
        follow_ups=entries,
        places=places,
        collections=collections,
        datasets=datasets,
        inputs={name: _study(name, folder, slug_of) for name in config.studies},
        printed={name: _printed(name, folder) for name in config.studies},
    )


def _stated(dataset: Content) -> dict[str, Content]:
    """A dataset's settings for reading, by the pattern of the files that they are for."""
    files = {pattern: own or {} for pattern, own in (dataset.get("files") or {}).items()}
    every = {key: dataset[key] for key in _READ_KEYS if key in dataset} | (
        dataset.get("read") or {}
    )
    return {"*": every | files.pop("*", {})} | files


def as_mapping(config: Config) -> Content:
    """The config as plain mappings, with each study's settings under `studies`."""
    plain = as_config(config) | {"studies": as_config(config.inputs)}
    plain["follow_ups"] = {name: each.as_mapping() for name, each in config.follow_ups.items()}
    for slug, place in config.places.items():
        plain["places"][slug] |= {"key": place.key, "files": place.stated}
    return plain


def populations_by_name(config: Config) -> dict[str, int]:
    """The populations of config's places, under each of their names in lower case."""
    return {
        name.casefold(): place.population
        for key, place in config.places.items()
        if place.population
        for name in (key, place.name or key, *place.aliases)
    }


def configured_populations(
    dataset: "Dataset", known: Mapping[str, int] | None = None
) -> dict[str, int]:
    """Those that are `known`: by default the current folder's config's, or else the package's."""
    from episur.data.countries import find_countries

    if known is None:
        file = SettingsFile.read(own_or_bundled(CONFIG.as_posix()))
        known = populations_by_name(
            file.build(Config, _inherited(file.content | {"follow_ups": {}}))
        )
    return {
        name: known[name.casefold()]
        for name, place in dataset.places.items()
        if name.casefold() in known
        # A department may be named like a country.
        and (place.is_country or len(dataset.places) == 1 or not find_countries([name]))
    }


def _check_names(config: Config) -> None:
    for position, name in enumerate(config.studies):
        _require(("studies", position), name, STUDIES, "a study")
    for key in ("source", "populations"):
        _require(("backtest", key), getattr(config.backtest, key), config.sources, "a source")
    _check_country(config, ())
    for group in _GROUPS:
        for key, entry in getattr(config, group).items():
            _check_country(entry, (group, key))
            with _blaming((group, key), "cannot have R."):
                entry.rt.delay_for(choose_disease(entry.disease))
    for key in config.places:
        if key in ("", ".", "..") or any(sign in key for sign in "/\\\0") or len(key) > 100:
            fault = "cannot name a folder in data/raw/. Use a plain key, and set `name`."
            raise SettingError(("places", key), fault)
    for key in config.datasets:
        if key in config.places or key in config.collections:
            raise SettingError(("datasets", key), "names a place or a collection too. Rename one.")
    for key, collection in config.collections.items():
        if key in config.places:
            raise SettingError(("collections", key), "is the name of a place too. Rename one.")
        for part, origin in collection.origins.items():
            if origin.source:
                keys = ("collections", key, *[part] * (origin is not collection), "source")
                _require(keys, origin.source, config.sources, "a source")


def _check_country(entry: AnalysisKeys, keys: Keys) -> None:
    if entry.country is not None:
        from episur.data.countries import find_countries

        with _blaming((*keys, "country"), "is wrong."):
            find_countries([], entry.country)


@contextmanager
def _blaming(keys: Keys, fault: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise SettingError(keys, f"{fault} {error.cause}") from None


def _require(keys: Keys, name: str, known: Collection[str], kind: str) -> None:
    if name not in known:
        raise SettingError(keys, f"is wrong: `{name}` is not {kind}. {suggest(name, known)}")


def _study(name: str, folder: Path, slug_of: Mapping[str, str]) -> object:
    file, content = _over_bundled(f"config/studies/{name}.yaml", folder)
    settings: object = file.build(load_study(name).settings_class, content)
    if not isinstance(settings, UsesData):
        return settings
    with file.locating():
        _require(("data", "place"), settings.data.place, slug_of, "a place in config/config.yaml")
    return replace(settings, data=replace(settings.data, place=slug_of[settings.data.place]))


def _printed(name: str, folder: Path) -> dict[str, PrintedValue]:
    file, content = _over_bundled(f"config/printed/{name}.yaml", folder)
    with file.locating():
        return {key: build(PrintedValue, entry, (key,)) for key, entry in content.items()}


def _over_bundled(relative: str, folder: Path) -> tuple[SettingsFile, Content]:
    """A file kept from an earlier release lacks the keys added since, so the package's fill in."""
    file = SettingsFile.read(own_or_bundled(relative, folder))
    return file, SettingsFile.read(BUNDLE / relative).content | file.content


def _inherited(content: Content) -> Content:
    """The content with the top level's analysis settings under each place and collection."""
    shared = {
        each.key: content[each.key] for each in settings_of(AnalysisKeys) if each.key in content
    }

    def inherit(own: object) -> object:
        if not isinstance(own, Mapping):
            return own
        # Two diseases' figures must not be mixed.
        return {**_merged(shared, own)} | {key: own[key] for key in own.keys() & {"disease"}}

    return {**content} | {
        group: {key: inherit({} if own is None else own) for key, own in content[group].items()}
        for group in _GROUPS
        if isinstance(content.get(group), Mapping)
    }


def _merged(base: Content, overrides: Content) -> dict[str, Any]:
    """Mappings merge key by key, as in Snakemake; an empty one clears what was there."""
    merged = dict(base)
    for key, value in overrides.items():
        nested = value and isinstance(value, Mapping) and isinstance(base.get(key), Mapping)
        merged[key] = _merged(base[key], value) if nested else value
    return merged
