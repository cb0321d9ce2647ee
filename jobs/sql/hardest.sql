-- The 20 lobsters on which the DP visits the most states.
-- States, unlike times, are the same on every machine.
SELECT id, spine, vertices, embeddable, dp_states, dp_nanos
FROM instances
WHERE dp_states IS NOT NULL
ORDER BY dp_states DESC, id
LIMIT 20
