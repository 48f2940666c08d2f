"""Several follow-ups in one table and one figure."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from episur.analyses.follow_ups import OF_ACTIVE_CASES
from episur.analyses.follow_ups.result import cases_to_explain
from episur.core.errors import InputError
from episur.core.outputs import write_csv, write_text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing, save_drawing
from episur.pages.figure_settings import USUAL, FigureSettings
from episur.pages.latex import figure_float, macro_name
from episur.pages.style import LABEL_SIZE, date_axis, new_figure
from episur.pages.tables import write_table
from episur.studies.follow_ups import AppliedMethod
from episur.studies.ledger import ledger_text
from episur.studies.table_words import TableWords

MOST_PANELS = 30
_DASHES = ("-", "--", "-.", ":")


@dataclass(frozen=True, eq=False)
class FollowUps:
    """One or more follow-ups, as a sequence. Add two of these to set them side by side."""

    members: Sequence[AppliedMethod]

    def __post_init__(self) -> None:
        names = [macro_name(each.name) for each in self.members]
        for each in self.members:
            if names.count(macro_name(each.name)) > 1:
                raise InputError(f"Two follow-ups are called {each.name}. Give one another `name`.")

    def __add__(self, other: "FollowUps") -> "FollowUps":
        return FollowUps([*self.members, *other.members])

    def __iter__(self) -> Iterator[AppliedMethod]:
        return iter(self.members)

    def __getitem__(self, position: int) -> AppliedMethod:
        return self.members[position]

    def __len__(self) -> int:
        return len(self.members)

    @property
    def curves(self) -> pd.DataFrame:
        """Every member's fitted curves, after its `follow_up` and `place`."""
        return self._stacked("curves")

    @property
    def errors(self) -> pd.DataFrame:
        """Every member's errors, after its `follow_up` and `place`."""
        return self._stacked("errors")

    @property
    def comparison(self) -> pd.DataFrame:
        """A row for each variant of each member. One with no fit has a row that says why."""
        return pd.DataFrame(
            [row for each in self.members for row in _rows(each)],
            columns=[
                *("follow_up", "place", "method", "from", "to", "variant"),
                *("meda", "rmse", "rmse_percent", "warning"),
            ],
        )

    def write(self, folder: Path | str, size: FigureSettings = USUAL) -> None:
        """Write one follow-up in `folder`, or each of several in its own, and their comparison."""
        if len(self) == 1:
            self[0].write(Path(folder), size)
            return
        for each in self.members:
            each.write(Path(folder, each.name), size)
        write_csv(self.curves, Path(folder, "tables", "curves.csv"))
        write_csv(self.errors, Path(folder, "tables", "errors.csv"))
        inputs = (Path(folder, each.name, "numbers.tex").read_text("utf-8") for each in self)
        write_text("".join(inputs), Path(folder, "numbers.tex"))
        self.write_comparison(Path(folder), size)

    def write_comparison(self, folder: Path, size: FigureSettings = USUAL) -> None:
        """Write `comparison` in figures/ and in tables/."""
        text = ledger_text(self[0].language)
        words = TableWords((text, *(each.text for each in self.members), text))

        def typeset(table: pd.DataFrame) -> str:
            shown = table.drop(columns="follow_up").assign(warning=table["warning"].notna())
            return words.captioned(
                shown, text("follow_up.comparison.table"), "follow-ups-comparison"
            )

        write_table(self.comparison, folder / "tables" / "comparison", typeset)
        save_drawing(self._draw(), folder / "figures" / "comparison", text.language, size=size)
        caption = text("follow_up.comparison.figure", most=MOST_PANELS)
        captioned = figure_float("comparison", caption, "follow-ups-comparison")
        write_text(captioned, folder / "figures" / "comparison.tex")

    def _stacked(self, name: str) -> pd.DataFrame:
        labels = ["follow_up", "place"]
        tables = {(m.name, m.place): getattr(m.result, name) for m in self.members if m.result}
        if not tables:
            return pd.DataFrame(columns=labels)
        return pd.concat(tables, names=labels).reset_index(labels).reset_index(drop=True)

    def _draw(self) -> Drawing:
        shown = FollowUps(self.members[:MOST_PANELS])
        columns = 2 if len(shown) in (2, 4) else min(len(shown), 3)
        rows = math.ceil(len(shown) / columns)
        figure, grid = new_figure(rows, columns, 0.5 + 3 * rows, squeeze=False)
        for axes, each in zip(grid.flat, shown, strict=False):
            _draw_panel(axes, each)
        for axes in grid.flat[len(shown) :]:
            axes.remove()
        return Drawing(figure, shown.curves)


def _rows(applied: AppliedMethod) -> list[dict[str, object]]:
    about = {"follow_up": applied.name, "place": applied.place, "method": applied.method}
    if (result := applied.result) is None:
        return [{**about, "warning": " ".join(applied.warnings)}]
    rows = []
    for variant, meda, rmse in result.errors[["variant", "meda", "rmse"]].to_numpy():
        curve = result.curves[result.curves["variant"] == variant]
        size = cases_to_explain(curve["observed"], applied.method not in OF_ACTIVE_CASES)
        dates = {"from": curve["date"].min(), "to": curve["date"].max()}
        errors = {"meda": meda, "rmse": rmse, "rmse_percent": round(100 * rmse / size, 2)}
        warning = " ".join(applied.said(result.flagged[variant]))
        rows.append({**about, **dates, "variant": variant, **errors, "warning": warning})
    return rows


def _draw_panel(axes: Axes, applied: AppliedMethod) -> None:
    text = ledger_text(applied.language)
    axes.set_title(f"{applied.place}\n{text(f'cells.{applied.method}')}", fontsize=LABEL_SIZE)
    if (result := applied.result) is None:
        axes.text(0.5, 0.5, text("follow_up.no_fit"), ha="center", transform=axes.transAxes)
        axes.set_axis_off()
        return
    observed = result.curves.drop_duplicates("date")
    axes.plot(observed["date"], observed["observed"], ".", color=COLOURS["data"], zorder=1)
    for number, (variant, curve) in enumerate(result.curves.groupby("variant", sort=False)):
        label = applied.words.cell(str(variant)) + " (!)" * bool(result.flagged[str(variant)])
        colour, dashes = PALETTE[number % len(PALETTE)], _DASHES[number % len(_DASHES)]
        axes.plot(curve["date"], curve["fitted"], label=label, lw=1.2, color=colour, ls=dashes)
    is_active = applied.method in OF_ACTIVE_CASES
    axes.set_ylabel(text("follow_up.active" if is_active else "follow_up.cumulative"))
    date_axis(axes, applied.language, ticks=4)
    below: dict[str, Any] = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.22)}
    axes.legend(fontsize=LABEL_SIZE - 2, handlelength=1.6, labelspacing=0.2, **below)
