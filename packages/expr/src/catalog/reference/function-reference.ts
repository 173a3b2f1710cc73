import type { FunctionCategory, FunctionDefinition } from '../typing/function-definition';

const HEADINGS: Record<FunctionCategory, string> = {
  window: 'Window',
  aggregate: 'Aggregate',
  operator: 'Operators',
  conditional: 'Conditional',
  math: 'Math',
  string: 'Text and regular expressions',
  datetime: 'Dates, times and intervals',
  collection: 'Arrays, maps and structs',
  json: 'JSON',
  hash: 'Hashes',
};

const INTRODUCTION = `# Functions

The preview computes these functions as Spark does. Any other function still exports, and its column is marked as not
previewed. [Expressions](expressions.md) covers the syntax and types, and [Differences](differences.md) lists the known
differences from Spark.

\`name?\` is optional and \`...name\` repeats. A function runs on Spark 3.5 and 4 unless its line names a later version.

This page is generated from the function catalog by \`npm run docs:functions\`.`;

function code(text: string): string {
  return `\`${text.replaceAll('|', '\\|')}\``;
}

function usageOf({ name, parameters }: FunctionDefinition): string {
  return /^\w/.test(name) ? `${name}(${parameters.join(', ')})` : name;
}

function rowOf(definition: FunctionDefinition): string {
  const { help, aliases = [], nullTreatment, since } = definition;
  const sentences = [
    help.replace(/[\\|*<$[]|(?<!\w)_/g, '\\$&'),
    nullTreatment && `Takes ${code('IGNORE NULLS')}.`,
    aliases.length > 0 && `Also ${aliases.map(code).join(', ')}.`,
    since && `Needs Spark ${since}.`,
  ];
  return `| ${code(usageOf(definition))} | ${sentences.filter(Boolean).join(' ')} |`;
}

/** The Markdown of docs/functions.md. */
export function functionReference(functions: readonly FunctionDefinition[]): string {
  const sections = Object.entries(HEADINGS).map(([category, heading]) => {
    const rows = functions
      .filter((definition) => definition.category === category)
      .sort((left, right) => (left.name < right.name ? -1 : 1))
      .map(rowOf);
    return [`## ${heading}`, '', '| Function | Gives |', '| --- | --- |', ...rows].join('\n');
  });
  return [INTRODUCTION, ...sections].join('\n\n');
}
