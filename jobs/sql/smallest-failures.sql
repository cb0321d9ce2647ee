-- For each greedy and spine length, a yes-instance with the fewest vertices on which it fails.
-- Of several, id is the first in text order. failures counts the rows of every size.
WITH failures AS (
  SELECT algorithm, spine, min(struct(vertices, id)) AS smallest, count(*) AS failures
  FROM instances
  LATERAL VIEW stack(4, 'dfs', dfs_ok, 'bfs', bfs_ok, 'dfs-free', dfs_free_ok, 'bfs-free', bfs_free_ok)
    AS algorithm, ok
  WHERE embeddable AND NOT ok
  GROUP BY algorithm, spine
)
SELECT algorithm, spine, smallest.id, smallest.vertices, failures
FROM failures
ORDER BY algorithm, spine
