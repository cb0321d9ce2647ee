-- Table 6.2 of the thesis: mean microseconds of the DP and the depth-first greedy by vertex count.
-- The greedy is dfs-free, as in the thesis, if the run has it, and otherwise dfs.
WITH chosen AS (
  SELECT min(algorithm) AS counted,
         max(algorithm) FILTER (WHERE algorithm IN ('dfs', 'dfs-free')) AS greedy
  FROM summary
),
means AS (
  SELECT vertices, embeddable, algorithm, sum(lobsters) AS lobsters,
         round(try_divide(sum(total_nanos), sum(timed)) / 1000, 3) AS micros
  FROM summary
  GROUP BY vertices, embeddable, algorithm
)
SELECT vertices,
       sum(if(algorithm = counted AND embeddable, lobsters, 0)) AS yes_instances,
       sum(if(algorithm = counted AND NOT embeddable, lobsters, 0)) AS no_instances,
       max(micros) FILTER (WHERE algorithm = 'dp' AND embeddable) AS dp_yes_micros,
       max(micros) FILTER (WHERE algorithm = 'dp' AND NOT embeddable) AS dp_no_micros,
       greedy,
       max(micros) FILTER (WHERE algorithm = greedy AND embeddable) AS greedy_yes_micros,
       max(micros) FILTER (WHERE algorithm = greedy AND NOT embeddable) AS greedy_no_micros
FROM means CROSS JOIN chosen
GROUP BY vertices, greedy
ORDER BY vertices
