import { StreamLanguage } from '@codemirror/language';
import { tags } from '@lezer/highlight';

export const KEYWORDS = (
  'AND AS ASC BETWEEN BY CASE CAST CURRENT DESC DISTINCT DIV ELSE END FALSE FILTER FOLLOWING IGNORE ILIKE IN INTERVAL IS LIKE ' +
  'NOT NULL NULLS OR ORDER OVER PARTITION PRECEDING RANGE RLIKE ROW ROWS THEN TRUE TRY_CAST UNBOUNDED WHEN WHERE ' +
  'EXCEPT EXISTS FROM GROUP HAVING INTERSECT JOIN LIMIT ON QUALIFY SELECT UNION USING WITH'
).split(' ');

/** A string or a quoted name, closed or not. */
export const QUOTED = /'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|`[^`]*`?/;

/** Only colours. It must cope with half-typed text, and the real parser gives the errors. */
export const sparkSql = StreamLanguage.define({
  tokenTable: { call: tags.function(tags.variableName) },
  token(stream) {
    if (stream.match(/^--.*/)) return 'comment';
    if (stream.match(new RegExp(`^(?:${QUOTED.source})`))) return stream.current().startsWith('`') ? null : 'string';
    if (stream.match(/^\d+\.?\d*(?:e[+-]?\d+)?[a-z]*/i)) return 'number';
    if (stream.match(/^::?\s*\w+/)) return 'typeName';
    if (stream.match(/^[\p{L}_][\p{L}\p{N}_]*/u)) {
      if (KEYWORDS.includes(stream.current().toUpperCase())) return 'keyword';
      return stream.match(/^\s*\(/, false) ? 'call' : null;
    }
    stream.next();
    return 'operator';
  },
});
