// The queries of PostgreSQL's catalog share these pieces.

/**
 * This join follows pg_attribute. `base` is the type beneath all domains. `domains` has the
 * modifier, default and NOT NULL of the nearest domain that has any, and the numbers of them all.
 */
export const baseTypeJoin = `
  CROSS JOIN LATERAL (
    WITH RECURSIVE chain AS (
      SELECT 0 AS depth, own.oid, typbasetype, typtypmod, typnotnull, typdefault
      FROM pg_type own WHERE own.oid = atttypid
      UNION ALL
      SELECT depth + 1, up.oid, up.typbasetype, up.typtypmod, up.typnotnull, up.typdefault
      FROM chain JOIN pg_type up ON up.oid = chain.typbasetype
    )
    SELECT array_agg(oid ORDER BY depth DESC) AS numbers, bool_or(typnotnull) AS is_required,
      greatest(atttypmod, max(typtypmod)) AS modifier,
      (array_agg(typdefault ORDER BY depth) FILTER (WHERE typdefault IS NOT NULL))[1] AS given
    FROM chain
  ) domains
  JOIN pg_type base ON base.oid = domains.numbers[1]`;

/**
 * This holds if `base` has an order and an equality of its own. An array has those of its elements.
 */
export const isOrderable = `EXISTS (
  SELECT FROM pg_type part
  WHERE part.oid = CASE WHEN base.typcategory = 'A' THEN base.typelem ELSE base.oid END
    AND (part.typtype IN ('e', 'r', 'm') OR EXISTS (
      SELECT FROM pg_opclass JOIN pg_am ON pg_am.oid = opcmethod
      WHERE amname = 'btree' AND opcdefault AND (opcintype = part.oid OR opcintype IN (
        SELECT casttarget FROM pg_cast
        WHERE castsource = part.oid AND castmethod = 'b' AND castcontext = 'i')))))`;

/** The SQL gives the names of the columns that have these numbers, in the same order. */
export const namesAt = (table: string, numbers: string): string => `ARRAY(
  SELECT attname FROM unnest(${numbers}) WITH ORDINALITY AS part(number, place)
  JOIN pg_attribute ON attrelid = ${table} AND attnum = number ORDER BY place)`;

/**
 * Each of these actions of a foreign key has a word in the dictionary. The other actions restrict.
 */
export const foreignKeyActions: Record<string, 'cascade' | 'clear' | 'none' | undefined> = {
  c: 'cascade',
  n: 'clear',
  d: 'none',
};
