-- How many lobsters each kind of pruning settled, and the fraction of solver calls that this spared.
WITH totals AS (
  SELECT spine, sum(rows) AS rows, sum(solver_calls) AS solver_calls,
         sum(broadcast_pruned) AS broadcast_pruned, sum(sibling_pruned) AS sibling_pruned,
         sum(heuristic_settled) AS heuristic_settled
  FROM tasks
  GROUP BY spine
)
SELECT *,
       round(1 - try_divide(solver_calls,
                            solver_calls + broadcast_pruned + sibling_pruned + heuristic_settled), 4)
         AS spared
FROM totals
ORDER BY spine
