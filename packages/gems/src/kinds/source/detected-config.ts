import { typeSql } from '@gemline/expr';
import { withOptions, type ReadOptions } from '../formats/read-options';
import type { SourceColumn, SourceConfig } from '../formats/source-config';
import type { Choice, SourceFacts, SourceIssue } from '../formats/source-facts';

export function openQuestions({ issues }: SourceFacts): SourceIssue[] {
  return issues.filter(({ severity, choices }) => severity !== 'info' && choices?.length);
}

/** Every column of the file as a schema entry. One that is still in question gets no type, so that it is asked again. */
export function detectedSchema(config: SourceConfig, facts: SourceFacts): SourceColumn[] {
  const asked = new Set(openQuestions(facts).map(({ column }) => column));
  return (facts.reading?.columns ?? []).map(({ name, type, format, nullValues, trim, skip }, index) => {
    if (asked.has(index)) return config.schema?.find((column) => column.name === name) ?? { name };
    const details = Object.entries({ format, nullValues, trim, skip }).filter(([, value]) => value !== undefined);
    return { name, type: typeSql(type), ...Object.fromEntries(details) };
  });
}

/** The config with what was detected written into it, so that it no longer depends on the sample. */
export function detectedConfig(config: SourceConfig, facts: SourceFacts): SourceConfig {
  if (!facts.reading) return config;
  const asked = new Set<string | undefined>(openQuestions(facts).map(({ option }) => option));
  // What the file did not need stays open, so that it is still noticed in the next file.
  const isNeeded = ([name, value]: [string, unknown]): boolean =>
    name === 'header' || name === 'quote' || (Boolean(value) && value !== 'FAILFAST' && value !== 'fail');
  const settled = Object.entries(facts.reading.options).filter((entry) => !asked.has(entry[0]) && isNeeded(entry));
  const options: ReadOptions = Object.fromEntries(settled);
  if (options.mode) options.invalidValues = facts.reading.options.invalidValues;
  return {
    ...config,
    format: config.format || (config.samplePath ? '' : facts.reading.format),
    options: withOptions(config.options, options),
    schema: detectedSchema(config, facts),
  };
}

export function withColumnChange(
  config: SourceConfig,
  facts: SourceFacts,
  index: number,
  change: Partial<SourceColumn>,
): SourceConfig {
  const schema = detectedSchema(config, facts);
  return { ...config, schema: schema.with(index, { ...schema[index], ...change }) };
}

export function withChoice(config: SourceConfig, facts: SourceFacts, issue: SourceIssue, choice: Choice): SourceConfig {
  const { column, options, resetSchema } = choice;
  const changed = column && issue.column !== undefined ? withColumnChange(config, facts, issue.column, column) : config;
  return {
    ...changed,
    ...(options && { options: withOptions(config.options, options) }),
    ...(resetSchema && { schema: undefined }),
  };
}
