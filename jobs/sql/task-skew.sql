-- How evenly the work was split: task times by spine length, and the slowest over the median.
SELECT spine, count(*) AS tasks, count(DISTINCT host) AS hosts,
       min(rows) AS min_rows, max(rows) AS max_rows,
       round(min(nanos) / 1e9, 3) AS min_seconds,
       round(median(nanos) / 1e9, 3) AS median_seconds,
       round(max(nanos) / 1e9, 3) AS max_seconds,
       round(try_divide(max(nanos), median(nanos)), 2) AS skew,
       max_by(range_from, nanos) AS slowest_from
FROM tasks
GROUP BY spine
ORDER BY spine
