import type { CodeTable } from '@gemline/expr/internal';

export const RUNTIME_CODES = {
  'ambiguous-date': ['error or warning', 'Days and months could be read either way.', 'Choose the order.'],
  'ambiguous-encoding': ['warning', 'The file is not UTF-8, so its encoding is a guess.', 'Choose the encoding.'],
  'ambiguous-number': ['error or warning', 'A mark could be for decimals or for thousands.', 'Choose the spelling.'],
  'amount-spelling': [
    'info',
    'Numbers with signs or symbols are read as numbers.',
    'Nothing, or make the column text.',
  ],
  'check-failed': ['error', 'Rows fail a check that stops the job.', 'Mend the rows, or the check.'],
  'comment-lines': ['info', 'Lines that start with # are skipped.', 'Nothing, or read them as rows.'],
  'different-headers': [
    'error or warning or info',
    'The files of a folder differ in their columns.',
    'Write them with the same columns.',
  ],
  'empty-file': ['error', 'The file has no rows.', 'Choose another file.'],
  'empty-rows': ['info', 'Empty rows are skipped.', 'Nothing.'],
  'extra-header': ['warning', 'Rows below the header look like more headings.', 'Choose whether to skip them.'],
  'file-not-found': ['error or warning', "The Source's file is not there.", 'Correct the path, or give a sample.'],
  'footer-row': ['warning', 'The last row looks like a total.', 'Choose whether to skip it.'],
  'invalid-base64': ['error', 'The text is not Base64.', 'Clean it, or guard the call.'],
  'invalid-comparator': ['error', "A sort's lambda gave null.", 'Have it give a number for every pair.'],
  'invalid-datetime': ['error', 'The parts or the text make no date or time.', 'Guard the call, or use its try_ form.'],
  'invalid-encoding': ['warning', 'Text holds the mark of a lost character.', 'Choose the encoding, or mend the file.'],
  'invalid-index': ['error', 'An array has nothing at this position.', 'Use try_element_at or get.'],
  'invalid-json': ['error', 'The text is not the JSON that is needed.', 'Mend it at the place shown.'],
  'invalid-like-pattern': ['error', 'An escape in a LIKE pattern is misplaced.', 'Double it, or remove it.'],
  'invalid-map-key': ['error', "A map's key is null, repeated or without a value.", 'Clean the keys first.'],
  'invalid-regex-group': ['error', 'The regular expression has no such group.', 'Name one of its groups.'],
  'invalid-regex': ['error', 'Java refuses the regular expression.', 'Correct it.'],
  'invalid-sequence': ['error', 'A sequence never reaches its end, or is too long.', 'Correct its step.'],
  'invalid-values': [
    'error or warning',
    "Values do not fit their column's type.",
    'Change the type, or read them as null.',
  ],
  'invalid-weekday': ['error', 'The text is not a weekday.', 'Use a name such as Mon.'],
  'join-multiplies-rows': [
    'warning or info',
    'Keys repeat on both sides of a Join.',
    'Add a key, or deduplicate a side.',
  ],
  'late-keys': ['warning or info', 'JSON keys first appear after the sample.', 'Add them to the columns.'],
  'long-numbers': ['warning', 'Numbers with too many digits are read as text.', 'Keep the text, or choose a type.'],
  'malformed-rows': [
    'error or warning',
    "Rows do not have the file's shape.",
    'Mend them, or choose what is done with them.',
  ],
  'mixed-values': ['warning or info', 'A column of mixed values is read as text.', 'Keep the text, or choose a type.'],
  'no-header': ['warning or info', 'The first row is read as data, and may be a header.', 'Choose which it is.'],
  'null-spelling': ['info', 'A word such as NA is read as null.', 'Nothing, or read it as text.'],
  'number-or-text': ['warning', 'Values could be numbers or codes.', 'Choose the type.'],
  'padded-values': ['info', 'Values have blanks around them.', 'Nothing, or trim them.'],
  'parquet-type': [
    'warning or info',
    "Spark lacks a Parquet column's type.",
    'Accept the conversion, or skip the column.',
  ],
  'partition-type': ['info', 'A partition column is read as text to keep its digits.', 'Nothing, or choose a type.'],
  'preview-timeout': ['error', "A gem's preview ran out of time.", 'Lower the sample, or simplify the gem.'],
  'renamed-column': ['info', 'A name that the header repeats is made distinct.', 'Nothing, or rename the column.'],
  'sample-required': [
    'error or warning',
    'The preview cannot read this Source.',
    'Give it a sample file, or declare its columns.',
  ],
  'schema-mismatch': ['error', "The file's columns are not the saved ones.", 'Detect the columns again.'],
  'serial-dates': ['info', "Numbers look like a spreadsheet's dates.", 'Nothing, or read them as dates.'],
  'several-sheets': ['warning', 'Only one sheet of the workbook is read.', 'Choose the sheet.'],
  'slow-parquet-reader': [
    'warning',
    "The file's encoding needs Spark's slower reader.",
    'Nothing, or save a clean copy.',
  ],
  'stray-quotes': ['warning', 'Quotes stand inside unquoted cells.', 'Check those cells, or choose the quote.'],
  'title-rows': ['info', 'Rows above the header are skipped as a title.', 'Nothing, or change the rows to skip.'],
  'two-digit-years': ['warning or info', 'Years of two digits do not tell the century.', 'Choose the century.'],
  'uncalculated-formulas': [
    'warning',
    'Formulas without a saved result are read as null.',
    'Open and save the workbook.',
  ],
  'unclosed-quote': ['error', 'A quote is never closed.', 'Mend the row, or choose the quote.'],
  'unreadable-file': [
    'error',
    'A data file is damaged, or is of a kind that is not read.',
    'Save it again, or convert it.',
  ],
  'window-nulls-first': ['warning', 'Null order keys sort ahead of real values.', 'Put nulls last.'],
  'window-order-ties': ['warning', 'Rows tie on the order, so results can change.', 'Add a key that breaks the ties.'],
  'window-skew': ['warning', 'One partition holds most of the rows.', 'Partition by a finer key.'],
} as const satisfies CodeTable;

declare module '@gemline/expr/internal' {
  interface CodeTables {
    readonly runtime: typeof RUNTIME_CODES;
  }
}
