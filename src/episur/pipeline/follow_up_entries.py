"""The entries of `follow_ups` in config. Each has the keys of its method, beside its own."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from episur.analyses.follow_ups import METHODS, load_method
from episur.analyses.follow_ups.settings import FollowUpSettings
from episur.config.checks import SettingError, as_config, build, suggest
from episur.config.fields import setting
from episur.core.slugs import slugs
from episur.pipeline.bundle import BUNDLE
from episur.pipeline.layout import COMPARISON_FOLDERS

_KEY = "follow_ups"
_OWN_KEYS = ("method", "place")


@dataclass(frozen=True, kw_only=True)
class FollowUpEntry:
    """Once config is loaded, `place` is the name of its folder of results."""

    method: str = setting("The paper's method. Its own keys go beside this.", choices=METHODS)
    place: str = setting("A key of `places`, whose drops it follows.")
    settings: FollowUpSettings = field(default_factory=FollowUpSettings)

    def as_mapping(self) -> dict[str, Any]:
        return {**as_config(self), **as_config(self.settings)}


def load_follow_ups(content: object, slug_of: Mapping[str, str]) -> dict[str, FollowUpEntry]:
    """The entries, by the names of their folders. `slug_of` has the keys of `places`."""
    if not isinstance(content := content or {}, Mapping):
        raise SettingError((_KEY,), "must be names, each with a `method` and a `place`.")
    entries = {}
    for name, folder in slugs(map(str, content)).items():
        entry = _entry(content[name], (_KEY, name))
        if folder in COMPARISON_FOLDERS:
            raise SettingError((_KEY, name), "is the name of the comparison's folder. Rename it.")
        if entry.place in slug_of:
            entries[folder] = replace(entry, place=slug_of[entry.place])
        # Taking a shipped place out of `places` takes its follow-up with it.
        elif entry.place not in {each.name for each in (BUNDLE / "data" / "raw").glob("*/")}:
            fault = f"is wrong: `{entry.place}` is not a place. {suggest(entry.place, slug_of)}"
            raise SettingError((_KEY, name, "place"), fault)
    return entries


def _entry(content: object, keys: tuple[str, str]) -> FollowUpEntry:
    if not isinstance(content, Mapping):
        raise SettingError(keys, "needs a `method` and a `place`.")
    entry = build(FollowUpEntry, {key: content[key] for key in _OWN_KEYS if key in content}, keys)
    own = {key: value for key, value in content.items() if key not in _OWN_KEYS}
    return replace(entry, settings=build(load_method(entry.method).settings, own, keys))
