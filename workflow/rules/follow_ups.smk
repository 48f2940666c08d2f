# The papers' methods on each place's newest data.


rule fit_follow_up:
    """Apply a paper's method to a place. Data that cannot support it leave the reason."""
    input:
        dataset=lambda wildcards: followed_data(wildcards.follow_up),
        series=lambda wildcards: f"results/data/{FOLLOW_UPS[wildcards.follow_up].place}.csv",
        side_tables=raw_inputs(raw_of_follow_up),
        stamp=stamp("fit_follow_up"),
    output:
        fit=directory("results/follow-ups/{follow_up}/fit"),
    log:
        "results/logs/follow-ups/fit-{follow_up}.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        entry=lambda wildcards: FOLLOW_UPS[wildcards.follow_up],
        side_tables=raw_of_follow_up,
        population=lambda wildcards: PLACES[FOLLOW_UPS[wildcards.follow_up].place].population,
        seed=CONFIG.seed,
        code=lambda wildcards: method_code(wildcards.follow_up),
        digest=script_code("fit_follow_up.py"),
    script:
        "../../scripts/fit_follow_up.py"


rule present_follow_up:
    """The paper's figures and tables for that fit, and a macro for each headline number."""
    input:
        dataset=lambda wildcards: followed_data(wildcards.follow_up),
        fit=rules.fit_follow_up.output.fit,
        side_tables=raw_inputs(raw_of_follow_up),
        stamp=stamp("present_follow_up"),
    output:
        figures=directory("results/follow-ups/{follow_up}/figures"),
        tables=directory("results/follow-ups/{follow_up}/tables"),
        numbers="results/follow-ups/{follow_up}/numbers.tex",
        contents="results/follow-ups/{follow_up}/follow-up.json",
    log:
        "results/logs/follow-ups/present-{follow_up}.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        entry=lambda wildcards: FOLLOW_UPS[wildcards.follow_up],
        side_tables=raw_of_follow_up,
        place=lambda wildcards: PLACES[FOLLOW_UPS[wildcards.follow_up].place].name,
        language=CONFIG.language,
        size=CONFIG.figures,
        code=lambda wildcards: presenting_code(wildcards.follow_up),
        digest=script_code("present_follow_up.py"),
    script:
        "../../scripts/present_follow_up.py"


rule compare_follow_ups:
    """All the follow-ups in one table and one figure."""
    input:
        datasets=sorted(set(map(followed_data, FOLLOW_UPS))),
        fits=expand(rules.fit_follow_up.output.fit, follow_up=FOLLOW_UPS),
        stamp=stamp("compare_follow_ups"),
    output:
        multiext("results/follow-ups/figures/comparison", *PICTURE, ".tex"),
        multiext("results/follow-ups/tables/comparison", ".csv", ".tex"),
    log:
        "results/logs/follow-ups/compare.log",
    conda:
        "../../environment.yml"
    resources:
        **SMALL,
    params:
        entries=[(name, each, PLACES[each.place].name) for name, each in FOLLOW_UPS.items()],
        language=CONFIG.language,
        size=CONFIG.figures,
        code=[presenting_code(name) for name in FOLLOW_UPS],
        digest=script_code("compare_follow_ups.py"),
    script:
        "../../scripts/compare_follow_ups.py"
