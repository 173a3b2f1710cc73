import { isNumeric, quoteName, type Schema } from '@gemline/expr';
import { WHOLE_PARTITION, freeName, isBlank, type WindowConfig, type WindowUse } from '@gemline/gems';
import { likelyMeasure } from '../fields';

const RANKINGS = ['row_number', 'rank', 'dense_rank'];

interface Template {
  /** The function's. */
  readonly name: string;
  readonly use: WindowUse;
}

/** Rows that work as they are: each reads the column most likely meant. */
export function windowUseTemplates({ frame, windowUse }: WindowConfig, schema: Schema): Template[] {
  const taken = [...schema.map(({ name }) => name), ...windowUse.map(({ target }) => target)];
  const hasFrame = frame !== undefined && frame.type !== 'default';
  // Ranking and offset functions refuse the gem's frame.
  const ownFrame = hasFrame ? { frame: { type: 'default' as const } } : {};
  const rankings = RANKINGS.map((name) => ({
    name,
    use: { target: freeName(name, taken), expression: `${name}()`, ...ownFrame },
  }));

  const measure = likelyMeasure(schema.filter(({ type }) => isNumeric(type)));
  if (!measure) return rankings;
  const over = (name: string, prefix: string, rest: Partial<WindowUse> = {}): Template => ({
    name,
    use: {
      target: freeName(`${prefix}_${measure.name}`, taken),
      expression: `${name}(${quoteName(measure.name)})`,
      ...rest,
    },
  });
  return [
    ...rankings,
    over('lag', 'previous', ownFrame),
    over('lead', 'next', ownFrame),
    ...['sum', 'avg', 'min', 'max', 'count', 'first'].map((name) => over(name, name)),
    over('last', 'last', hasFrame ? {} : { frame: WHOLE_PARTITION }),
  ];
}

/** Fills the first row that has no expression yet, keeping its name, or else adds a row. */
export function withTemplate(rows: readonly WindowUse[], use: WindowUse): WindowUse[] {
  const index = rows.findIndex(({ expression }) => isBlank(expression));
  return index < 0
    ? [...rows, use]
    : rows.with(index, { ...rows[index], ...use, target: rows[index].target || use.target });
}

/** Ranking and offset functions refuse the gem's frame, so a row that calls one gets the default frame as its own. */
export function withFittingFrame(use: WindowUse, { frame }: WindowConfig): WindowUse {
  const refusesFrame = /\b(?:row_number|rank|dense_rank|percent_rank|ntile|lag|lead)\(/.test(use.expression);
  if (!frame || frame.type === 'default' || (use.frame && use.frame.type !== 'default')) return use;
  return { ...use, frame: refusesFrame ? { type: 'default' } : undefined };
}
