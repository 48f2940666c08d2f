import shutil

SETTINGS = {
    "places": {"uruguay": {"population": 3473727}},
    "studies": ["uruguay-exponentials"],
}
# One family stands for the three, which take the same path through the workflow.
TARGETS = ["results/claims.csv", "results/latest/uruguay/fits/exponentials.csv"]


def test_uruguays_drops_one_by_one_end_as_a_cold_build_on_all_of_them(new_project, publishers):
    drops = sorted(publishers.glob("uruguay/*/estadisticasUY.csv"))
    assert len(drops) == 8
    project, refused = new_project(**SETTINGS), []
    # The study's backtest of three terms is most of its time, and takes the same path as one.
    project.edit(
        "config/studies/uruguay-exponentials.yaml", "backtest_terms: 3", "backtest_terms: 1"
    )
    for drop in drops:
        name = f"{drop.parent.name}.csv"
        shutil.copyfile(drop, project / f"data/raw/uruguay/{name}")
        options = TARGETS if drop in (drops[1], drops[-1]) else ["results/data/uruguay.csv"]
        done = project.attempt(*options)
        if done.returncode == 2:
            assert "`conflict: second`" in done.stdout
            refused.append(name)
            place = SETTINGS["places"]["uruguay"] | {"files": {name: {"conflict": "second"}}}
            project.configure(places={"uruguay": place})
            done = project.attempt(*options)
        assert done.returncode == 0, done.stdout
    assert refused == ["2020-05-02.csv"]

    cold = new_project()
    for part in ("config", "data"):
        shutil.copytree(project / part, cold / part, dirs_exist_ok=True)
    cold.run(*TARGETS)
    assert b"2022-04-1" in cold.contents()["latest/uruguay/fits/exponentials.csv"]
    assert project.contents() == cold.contents()
