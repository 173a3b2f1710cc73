import { isNumeric, quoteName, type Schema } from '@gemline/expr';
import { WHOLE_PARTITION, freeName, type WindowConfig, type WindowUse } from '@gemline/gems';

const RANKINGS = ['row_number', 'rank', 'dense_rank'];

/** Rows that work as they are, by the function's name: each reads the column most likely meant. */
export function windowUseTemplates({ frame, windowUse }: WindowConfig, schema: Schema): [string, WindowUse][] {
  const taken = [...schema.map(({ name }) => name), ...windowUse.map(({ target }) => target)];
  const hasFrame = frame !== undefined && frame.type !== 'default';
  // Ranking and offset functions refuse the gem's frame.
  const ownFrame = hasFrame ? { frame: { type: 'default' as const } } : {};
  const rankings = RANKINGS.map((name): [string, WindowUse] => [
    name,
    { target: freeName(name, taken), expression: `${name}()`, ...ownFrame },
  ]);

  const measure =
    schema.findLast(({ name, type }) => isNumeric(type) && !/id$/i.test(name)) ??
    schema.findLast(({ type }) => isNumeric(type));
  if (!measure) return rankings;
  const over = (name: string, prefix: string, rest: Partial<WindowUse> = {}): [string, WindowUse] => [
    name,
    {
      target: freeName(`${prefix}_${measure.name}`, taken),
      expression: `${name}(${quoteName(measure.name)})`,
      ...rest,
    },
  ];
  return [
    ...rankings,
    over('lag', 'previous', ownFrame),
    over('lead', 'next', ownFrame),
    ...['sum', 'avg', 'min', 'max', 'count', 'first'].map((name) => over(name, name)),
    over('last', 'last', hasFrame ? {} : { frame: WHOLE_PARTITION }),
  ];
}
