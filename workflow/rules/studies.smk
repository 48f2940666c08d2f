# What the papers' rules share. A study's study.yaml lists its fits, tables and figures.


def in_study(name, folder, stems, *suffixes):
    return [f"results/studies/{name}/{folder}/{stem}{end}" for stem in stems for end in suffixes]


def study_data(name):
    return in_study(name, "data", STUDIES[name].data_names(CONFIG.inputs[name]), ".csv")


def study_fits(name, analysis=None):
    """Those of one analysis, or of them all."""
    maker = STUDIES[name].analyses[analysis] if analysis else STUDIES[name]
    return in_study(name, "fits", maker.fit_names(CONFIG.inputs[name]), ".json")


def study_tables(name):
    """With the rest of what a manuscript takes in as text: its floats and its macros."""
    return [
        *in_study(name, "tables", STUDIES[name].tables, ".csv", ".tex", "-captioned.tex"),
        *in_study(name, "figures", STUDIES[name].figures, ".tex"),
        f"results/studies/{name}/numbers.tex",
    ]


def study_figures(name):
    return shown(in_study(name, "figures", STUDIES[name].figures, *PICTURE), name)


def raw_of_study(name):
    data, context = CONFIG.inputs[name].data, STUDIES[name].context
    return refusing()(lambda wildcards: study_files(PLACES[data.place], data.files, context))


def reading_params(name):
    dates = CONFIG.inputs[name].data
    manifest = code(STUDIES[name].folder / "study.yaml")
    return dict(study=name, dates=dates, place=names_of(PLACES[dates.place]), code=manifest)


def fit_params(name, analysis):
    """An analysis sees only its own settings, and no printed value."""
    study = STUDIES[name]
    return dict(
        analysis=study.module(analysis),
        settings=study.own_settings(analysis, CONFIG.inputs[name], CONFIG.seed),
        folder=study.results,
        code=code(study.module(analysis)),
    )


def study_params(name, *modules):
    """What a job needs to load the study's results. `modules` are the study's that it runs."""
    study = STUDIES[name]
    return dict(
        study=name,
        settings=CONFIG.inputs[name],
        printed=CONFIG.printed[name],
        code=code(study.folder / "study.yaml", *map(study.module, modules)),
        language=CONFIG.language,
        wording=code(study.text("en").path),
    )


def figure_params(name):
    return dict(study_params(name, "figures"), size=CONFIG.figures)


def wording():
    return [
        part
        for study in STUDIES.values()
        for part in (study.module("narrative"), study.text("en").path, study.folder / "study.yaml")
    ]
