/** Words that mean something in an expression, or that Spark reserves when `enforceReservedKeywords` is on. */
const KEYWORDS = new Set(
  `all and any as asc authorization between both by call case cast check collate collation column constraint create cross
  current_date current_path current_time current_timestamp current_user desc distinct div else end escape except execute
  exists false fetch filter for foreign from full grant group grouping__id having ilike in inner intersect interval into
  is join lateral leading left like natural not null offset on only or order outer over overlaps primary recursive
  references regexp right rlike select session_user some sql table then time to trailing true union unique unknown user
  using when where with`.split(/\s+/),
);

/** A column or field name as it is written in an expression. */
export function quoteName(name: string): string {
  const isPlain = /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.has(name.toLowerCase());
  return isPlain ? name : `\`${name.replaceAll('`', '``')}\``;
}

export function sameName(left: string, right: string): boolean {
  return left === right || left.toLowerCase() === right.toLowerCase();
}
