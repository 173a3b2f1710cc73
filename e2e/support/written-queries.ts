import { caseOf, type QueryCase } from '../differential/queries/compare-queries';

const ROWS: Record<string, (number | string | null)[][]> = {
  t1: [
    [1, 2, 'x'],
    [1, 3, 'y'],
    [2, null, 'x'],
    [null, 1, null],
    [3, 3, 'y'],
  ],
  t2: [
    [1, 1, 'x'],
    [2, 2, 'y'],
    [2, 5, null],
    [null, 3, 'x'],
  ],
  t3: [],
};

export const overSamples = (query: string): QueryCase => caseOf(query, (name) => ROWS[name]);

/** What the generator does not write. */
export const WRITTEN_QUERIES = [
  'SELECT a, p, v FROM t1 LATERAL VIEW OUTER posexplode(IF(a > 1, array(a, b), NULL)) e AS p, v',
  "SELECT a, inline(array(named_struct('k', b, 'v', s))) FROM t1",
  'SELECT * FROM t1 LEFT JOIN LATERAL (SELECT b AS top FROM t2 WHERE t2.a = t1.a ORDER BY b DESC LIMIT 1) ON true',
  'SELECT * FROM t1 FULL JOIN t2 USING (a)',
  'SELECT * FROM t1, t2 AS u, t2 AS v, t2 AS w, t1 AS x WHERE t1.b = u.a AND u.b = v.a AND v.b = w.a AND w.b = x.a',
  "SELECT * FROM t1 PIVOT (sum(b) AS total, count(*) AS n FOR s IN ('x' AS ex, 'y'))",
  'SELECT * FROM t1 UNPIVOT (v FOR k IN (a AS first, b))',
  'SELECT * EXCEPT (b), sum(a) OVER w AS b FROM t1 WINDOW w AS (PARTITION BY s ORDER BY a) QUALIFY b > 2',
  'SELECT a, -a AS b FROM t1 QUALIFY rank() OVER (ORDER BY b DESC) = 1',
  'SELECT a, -a AS n FROM t1 QUALIFY rank() OVER (ORDER BY n DESC) = 2',
  'SELECT a + 1 AS n, n * 1.5 AS m, transform(array(b), a -> a + t1.a) FROM t1 ORDER BY ALL OFFSET 1',
  'SELECT a % 2 AS b, grouping(a % 2), sum(a % 2) FROM t1 GROUP BY GROUPING SETS ((a % 2), (s), ())',
  'SELECT t1.s, t2.b, sum(t1.b) FROM t1 JOIN t2 ON t1.a = t2.a GROUP BY ROLLUP (t1.s, t2.b)',
  'SELECT s, b, count(*) FROM t1 JOIN (SELECT a AS k FROM t2) ON a = k GROUP BY CUBE (s, b)',
  'SELECT count(*) FROM t3 GROUP BY ROLLUP (a)',
  'SELECT a, b IN (SELECT a FROM t2), b NOT IN (SELECT a FROM t2 WHERE s = t1.s), NOT EXISTS (TABLE t3) FROM t1',
  'SELECT a, (SELECT b FROM t2 WHERE t2.b = t1.a) FROM t1 WHERE (a, b) NOT IN (SELECT a, b FROM t2)',
  "SELECT id, x FROM range(5, 0, -2), VALUES (DATE '2024-02-29'), (NULL) AS d (x) -- the end",
];
