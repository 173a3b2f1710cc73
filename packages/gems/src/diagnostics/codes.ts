import type { CodeTable } from '@gemline/expr/internal';

// prettier-ignore
export const GEM_CODES = {
  'aggregate-order-dependent': ['warning', 'Grouping loses the order that the aggregate needs.', 'Use a window and a filter.'],
  cascades: ['warning', 'The overwrite also empties the tables that refer to this one.', 'Turn cascading off.'],
  'column-mismatch': ['error', "The inputs' columns do not pair up.", 'Align them, or allow missing columns.'],
  'compared-with-null': ['warning', 'A comparison with NULL is never true.', 'Write IS NULL or IS NOT NULL.'],
  'date-pattern-case': ['warning', 'A date pattern has minutes for months, or the reverse.', 'Write MM for the month, and mm for the minute.'],
  'leading-keyword': ['warning', 'A condition starts with WHERE.', 'Leave the word out.'],
  'quoted-column': ['warning', "A column's name in double quotes is text.", 'Write it between backticks.'],
  'unquoted-date': ['warning', 'A date without quotes is a subtraction.', "Write DATE '2024-01-31'."],
  cycle: ['error', 'Gems feed each other in a loop.', 'Remove one of its edges.'],
  'drops-table': ['warning', 'The overwrite drops the table with its keys and grants.', 'Have it truncate instead.'],
  'duplicate-column': ['error', 'Two columns have one name, in any case.', 'Rename one.'],
  'duplicate-id': ['error', 'Two gems have one name.', 'Rename one.'],
  'duplicate-output': ['error', 'Two outputs of a gem have one name.', 'Rename one.'],
  internal: ['error', 'A bug in Gemline.', 'Report it with the pipeline.'],
  'invalid-cell': ['error', 'A typed-in value does not fit its column.', 'Correct the value or the type.'],
  'invalid-option': ['error', 'An option is wrong, or contradicts another.', 'Correct or remove it.'],
  'invalid-parameter': ['error', "A parameter's name, type or default is wrong.", 'Correct it in the settings.'],
  'invalid-partition': ['error', 'Spark cannot partition the output this way.', 'Choose other partition columns.'],
  'invalid-pipeline': ['error', 'The file or one of its gems has the wrong shape, or is too new.', 'Mend it, or update Gemline.'],
  'invalid-setting': ['error', 'A pipeline setting is wrong.', 'Correct it in the settings.'],
  'limit-exceeded': ['error', 'A limit on size or memory is passed.', 'Lower the sample, or split the work.'],
  'machine-time-zone': ['warning', "The driver shifts timestamps by the machine's zone.", "Start Spark in the pipeline's zone."],
  'may-overwrite-input': ['warning', 'A Source may read files that a Target deletes.', 'Write to another folder.'],
  'missing-input': ['error', 'An input is open, or is switched off.', 'Connect it.'],
  'needs-clean-copy': ['error or warning', 'Spark cannot read the file as the preview does.', 'Save a clean copy, and read that.'],
  'no-columns': ['error', 'The gem would leave no column.', 'Keep at least one.'],
  'out-of-range': ['error', 'A count or a fraction is out of range.', 'Use a value in the range given.'],
  'overwrites-all-partitions': ['warning', 'The overwrite deletes partitions that get no rows.', 'Choose which to replace.'],
  'overwrites-input': ['error', 'A Target would destroy what the job reads.', 'Write to another place.'],
  'reads-back-differently': ['warning or info', 'The format cannot hold some values as they are.', 'Convert them, or write Parquet.'],
  'reads-own-output': ['warning', 'A Source reads what an earlier Target has written.', 'Connect the gems instead.'],
  required: ['error', 'A field is empty.', 'Fill it in.'],
  'sample-format': ['error', "The sample's format is not the job's.", "Give a sample in the job's format."],
  'secret-in-config': ['error', 'A secret is spelled out in the pipeline.', 'Write ${env:NAME} in its place.'],
  'shared-target': ['warning or info', 'Two Targets write one place.', 'Give each its own, or union their rows.'],
  'too-many-inputs': ['error', 'The gem has more inputs than it takes.', 'Remove an edge.'],
  'unknown-format': ['error', 'Gemline does not know the format.', 'Choose one of those listed.'],
  'unknown-input': ['error', 'The gem reads an output that does not exist.', 'Connect it again.'],
  'unwritable-type': ['error', "The format cannot hold a column's type.", 'Cast the column, or change the format.'],
  'window-default-frame': ['warning', 'The default frame gives a running value, not a total.', 'Choose a frame.'],
  'window-key-overwritten': ['warning', 'A row replaces a key that a later row uses.', 'Rename its target.'],
  'window-last-is-current': ['warning', 'The frame ends at the current row, so last gives that.', 'Extend it to the end.'],
  'window-no-partition': ['warning', 'Spark moves all rows to one task.', 'Add a partition.'],
  'window-quadratic': ['warning', 'Spark recomputes this frame for every row.', 'Reverse the order and the frame.'],
  'window-unordered': ['warning', 'The result depends on the order in which rows arrive.', 'Add an order.'],
  'window-use-required': ['error', 'A WindowUse row is missing or incomplete.', 'Give it a target and an expression.'],
} as const satisfies CodeTable;

declare module '@gemline/expr/internal' {
  interface CodeTables {
    readonly gems: typeof GEM_CODES;
  }
}
