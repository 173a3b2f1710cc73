export type Severity = 'error' | 'warning' | 'info';

/** The severities that a code can have, gravest first. */
type Severities = Severity | 'error or warning' | 'warning or info' | 'error or warning or info';

/** A package's diagnostic codes. The manual's list is generated from these tables. */
export type CodeTable = Readonly<Record<string, readonly [severity: Severities, meaning: string, remedy: string]>>;

// prettier-ignore
export const EXPR_CODES = {
  'aggregate-misplaced': ['error', 'An aggregate stands where one row is read.', 'Compute it in an Aggregate gem.'],
  'ambiguous-column': ['error', 'Two columns or fields have this name.', 'Qualify it, or rename one.'],
  'argument-count': ['error', 'A function has too few or too many arguments.', 'Follow its usage.'],
  'arithmetic-overflow': ['error', 'A result does not fit its type.', 'Cast to a wider type, or use the try_ form.'],
  'cast-overflow': ['error', 'A value does not fit the type.', 'Cast to a wider type, or use try_cast.'],
  'datetime-overflow': ['error', 'A date, timestamp or interval is out of range.', 'Filter out the extreme values.'],
  'divide-by-zero': ['error', 'A divisor is zero.', 'Use try_divide, or guard the division.'],
  'expression-limit': ['error', 'An expression is too long or too deep.', 'Split it over several columns.'],
  'function-unavailable': ['error', 'The target Spark lacks the function.', 'Use another, or target Spark 4.'],
  'incomplete-expression': ['error', 'A part of a builder is still empty. In SQL it is two backticks.', 'Fill it in.'],
  'invalid-argument': ['error', 'An argument is outside what the function takes.', 'Correct it, or guard the call.'],
  'invalid-cast': ['error', 'A value cannot be read as the type.', 'Clean it first, or use try_cast.'],
  'invalid-datetime-pattern': ['error', 'Spark refuses the datetime pattern.', 'Write it like yyyy-MM-dd HH:mm:ss.'],
  'invalid-interval': ['error', 'An interval is misspelled, or does not suit the value.', 'Follow the example given.'],
  'invalid-literal': ['error', 'A constant is misspelled or too large.', 'Follow the example given.'],
  'invalid-time-zone': ['error', 'Spark does not know the zone.', 'Use a region or an offset.'],
  'invalid-type': ['error', 'A type is misspelled.', 'Spell it as Spark does, such as decimal(10,2).'],
  'preview-unsupported': ['warning', 'Spark computes this, and the preview cannot.', 'Run it on Spark to see its values.'],
  'syntax-error': ['error', 'The text is not a Spark SQL expression.', 'Correct it at the place shown.'],
  'type-mismatch': ['error', "A value's type does not suit its place.", 'Cast it.'],
  'ungrouped-column': ['error', 'A column has many values in a group.', 'Group by it, or aggregate it.'],
  'unknown-column': ['error', 'No column has this name.', 'Choose one of those listed.'],
  'unknown-field': ['error', 'The struct has no field of this name.', 'Choose one of its fields.'],
  'unknown-parameter': ['error', 'No parameter has this name.', "Add it in the pipeline's settings."],
  'window-distinct': ['error', 'Spark has no DISTINCT over a window.', 'For a count, use size(collect_set(x)).'],
  'window-frame-invalid': ['error', "A frame's bounds are out of order or not constant.", 'Correct the bound.'],
  'window-frame-not-allowed': ['error', 'The function takes no frame, or only its own.', 'Use the default frame.'],
  'window-misplaced': ['error', 'A window function stands where Spark allows none.', 'Compute it as a column first.'],
  'window-order-required': ['error', 'The function depends on the order of rows.', 'Add an order key.'],
  'window-range-order': ['error', 'A range frame lacks one key that suits its offset.', 'Order by one such key.'],
} as const satisfies CodeTable;

/** Each package adds its table to this interface, so that a code which no table lists does not compile. */
export interface CodeTables {
  readonly expr: typeof EXPR_CODES;
}

type CodeIn<Table, Level extends Severity> = {
  [Code in keyof Table]: Table[Code] extends readonly [`${string}${Level}${string}`, string, string] ? Code : never;
}[keyof Table];

/** The listed codes that can have this severity. */
export type DiagnosticCode<Level extends Severity = Severity> = {
  [Package in keyof CodeTables]: CodeIn<CodeTables[Package], Level>;
}[keyof CodeTables];

/** A code with a severity that its table gives it. */
export type GradedCode = {
  [Level in Severity]: { readonly severity: Level; readonly code: DiagnosticCode<Level> };
}[Severity];
