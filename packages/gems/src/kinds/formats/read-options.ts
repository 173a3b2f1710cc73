import { z } from 'zod';
import { patternOptionFault } from './pattern-options';
import { separatorNamed } from './source-formats';
import type { OptionsConfig, SourceConfig } from './source-config';

const flag = z.union([z.boolean(), z.stringbool()], 'true or false');
const count = z.coerce.number('a whole number').int('a whole number').min(0, '0 or more');
const anyText = z.coerce.string();
const character = anyText.regex(/^[!-~]?$/, 'one ASCII character');

/** Spark's own names where it has the option, and ours for what its reader cannot do. */
const readOptionsSchema = z
  .object({
    encoding: anyText,
    sep: anyText.regex(/^[^\r\n]+$/, 'one or more characters').transform((sep) => sep.replaceAll('\\t', '\t')),
    quote: character,
    escape: character,
    comment: character,
    header: flag,
    multiLine: flag,
    inferSchema: flag,
    nullValue: anyText,
    dateFormat: anyText,
    timestampFormat: anyText,
    mode: anyText
      .toUpperCase()
      .pipe(z.enum(['FAILFAST', 'PERMISSIVE', 'DROPMALFORMED'], 'FAILFAST, PERMISSIVE or DROPMALFORMED')),
    invalidValues: z.enum(['fail', 'null'], 'fail or null'),
    trim: flag,
    skipRows: count,
    headerRows: count.min(1, '1 or more'),
    skipFooterRows: count,
    skipEmptyRows: flag,
    sheet: anyText,
  })
  .partial();

/** The options that the preview follows. */
export type ReadOptions = z.infer<typeof readOptionsSchema>;

/** Spark takes option names in any case. */
const NAMES = new Map<string, keyof ReadOptions>([
  ...readOptionsSchema.keyof().options.map((name) => [name.toLowerCase(), name] as const),
  ['delimiter', 'sep'],
  ['charset', 'encoding'],
  ['ignoreleadingwhitespace', 'trim'],
  ['ignoretrailingwhitespace', 'trim'],
]);

export interface SplitOptions {
  readonly known: ReadOptions;
  /** They go to Spark as they are. */
  readonly others: OptionsConfig;
  readonly mistakes: readonly { readonly name: string; readonly message: string }[];
}

export function splitOptions(options: OptionsConfig = {}): SplitOptions {
  const known: ReadOptions = {};
  const others: [string, OptionsConfig[string]][] = [];
  const mistakes = [];
  for (const [written, value] of Object.entries(options)) {
    const name = NAMES.get(written.toLowerCase());
    const parsed = name && readOptionsSchema.safeParse({ [name]: value });
    if (!parsed) others.push([written, value]);
    else if (parsed.success) Object.assign(known, parsed.data);
    else mistakes.push({ name: written, message: `The option ${written} must be ${parsed.error.issues[0].message}.` });
  }
  return { known, others: Object.fromEntries(others), mistakes };
}

/** A format such as `tsv` is CSV with another separator. */
export function sourceOptions({ format, options }: SourceConfig): SplitOptions {
  const sep = separatorNamed(format);
  const entries = Object.entries(sep ? { sep, ...options } : (options ?? {}));
  const refused = entries.flatMap(([name, value]) => {
    const message = patternOptionFault(name, value, 'reading');
    return message ? [{ name, message }] : [];
  });
  const split = splitOptions(Object.fromEntries(entries.filter(([name]) => !refused.some((one) => one.name === name))));
  return { ...split, mistakes: [...split.mistakes, ...refused] };
}

/** Sets options, in place of any other spelling of their names. An undefined value removes one. */
export function withOptions(options: OptionsConfig = {}, changes: ReadOptions): OptionsConfig {
  const kept = Object.entries(options).filter(([name]) => !Object.hasOwn(changes, NAMES.get(name.toLowerCase()) ?? ''));
  return Object.fromEntries([...kept, ...Object.entries(changes).filter(([, value]) => value !== undefined)]);
}
