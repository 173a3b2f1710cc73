import { formatNamed, splitOptions, type OptionsConfig, type ReadOptions } from '@gemline/gems';

const JDBC_OPTIONS = ['url', 'user', 'password', 'driver'];

const LAYOUT_OPTIONS = [
  'encoding',
  'sep',
  'quote',
  'sheet',
  'header',
  'trim',
  'skipEmptyRows',
  'multiLine',
  'skipRows',
  'skipFooterRows',
  'mode',
  'invalidValues',
] as const satisfies readonly (keyof ReadOptions)[];

/** An option that has a control in the Source's File tab. */
export type LayoutOption = (typeof LAYOUT_OPTIONS)[number];

/** Under any of its names. One whose value is wrong has no control that could show it. */
export function hasLayoutField(name: string, options: OptionsConfig = {}): boolean {
  // An option that is only detected has no value here to be wrong.
  if (!Object.hasOwn(options, name)) return LAYOUT_OPTIONS.some((option) => option === name);
  const { known } = splitOptions({ [name]: options[name] });
  return LAYOUT_OPTIONS.some((option) => option in known);
}

export function hasJdbcField(name: string, format: string): boolean {
  return formatNamed(format) === 'jdbc' && JDBC_OPTIONS.includes(name);
}
