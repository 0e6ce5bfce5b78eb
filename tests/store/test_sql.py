import pytest

from selector._store import sandbox


def test_the_views_hold_the_catalogs(cli):
    # The figures' own count: 2,809 parts of 8 types.
    query = "SELECT count(*) AS parts, count(DISTINCT type) AS types FROM bearings WHERE catalog = 'skf'; -- all"
    assert cli(["sql", query, "--format", "json"]).json == [{"parts": 2809, "types": 8}]


def test_any_value_becomes_strict_json(cli):
    query = "SELECT 0.5 AS a, 'nan'::DOUBLE AS a, DATE '2020-01-02' AS b, [1 / 0] AS c, now() > now() AS d, now() AS e"
    [row] = cli(["sql", query, "--format", "json"]).json
    assert row == {"a": 0.5, "a_1": None, "b": "2020-01-02", "c": [None], "d": False, "e": row["e"]}


@pytest.mark.parametrize(
    "query",
    [
        "CREATE TABLE t AS SELECT 1",
        "DELETE FROM bearings",
        "SELECT 1; SELECT 2",
        "COPY bearings TO 'new.csv'",
        "ATTACH 'new.duckdb'",
        "SET enable_external_access = true",
        "SELECT * FROM read_csv('mine.csv')",
        "SELECT * FROM 'mine.csv'",
        "SELECT * FROM glob('*')",
        "SELECT * FROM enable_logging(storage = 'file', storage_path = 'new.csv')",
        "SELEC 1",
        "",
    ],
)
def test_it_only_reads_the_catalogs(cli, tmp_path, monkeypatch, query):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.csv").write_text("secret\n1\n")
    done = cli(["sql", query])
    assert (done.status, done.out) == (2, "")
    assert [path.name for path in tmp_path.iterdir()] == ["mine.csv"]


@pytest.mark.parametrize(
    ("limit", "value", "query", "says"),
    [
        ("LONGEST_S", 0.2, "SELECT sum(hash(range)) FROM range(1e12::BIGINT)", "stopped after 0.2 s"),
        ("MOST_ROWS", 100, "FROM range(1e12::BIGINT)", "over 100 rows"),
    ],
)
def test_a_query_without_end_is_stopped(cli, monkeypatch, limit, value, query, says):
    monkeypatch.setattr(sandbox, limit, value)
    done = cli(["sql", query])
    assert done.status == 2 and says in done.err
