import { isDatetime, isNumeric } from '@gemline/expr';
import { isBlank, type ConfigPath, type Gem } from '../../model';
import { patternFault } from '../formats/pattern-options';
import type { SourceColumn, SourceConfig } from '../formats/source-config';
import type { SourceFacts, SourceIssue } from '../formats/source-facts';
import { checkDistinctNames, resolveType, type Lowering } from '../rules';
import { withChoice } from './detected-config';
import { parseAmountFormat, splitDateFormat } from './spelled-values';
import { NUMBER_FORMATS, SERIAL_DATE_FORMAT } from './value-formats';

export function checkColumns(lowering: Lowering, columns: readonly SourceColumn[]): void {
  columns.forEach(({ name, type: typeText, format }, index) => {
    if (isBlank(name)) lowering.fail('required', 'Give this column a name.', ['schema', index, 'name']);
    const type = typeText ? resolveType(lowering, typeText, ['schema', index, 'type']) : undefined;
    if (type && format && isNumeric(type) && !parseAmountFormat(format)) {
      const message = `The format of a number is one of: ${[...NUMBER_FORMATS.keys()].join('  ')}. It may have a unit or a sign, as in ($1,234.5) or 1.234,5- €.`;
      lowering.fail('invalid-option', message, ['schema', index, 'format']);
    }
    const isPattern = type && format && isDatetime(type) && format !== SERIAL_DATE_FORMAT;
    const fault = isPattern && patternFault(splitDateFormat(format).pattern, 'reading');
    // Reading a sample reports the same fault.
    if (fault && !lowering.sourceFacts?.issues.some(({ message }) => message === fault)) {
      lowering.fail('invalid-option', fault, ['schema', index, 'format']);
    }
  });
  const names = columns.map(({ name }) => name);
  checkDistinctNames(lowering, names, (index) => ['schema', index, 'name']);
  if (columns.length > 0 && columns.every(({ skip }) => skip)) {
    lowering.fail('required', 'Keep at least one column.', ['schema']);
  }
}

function pathOf({ column, option }: SourceIssue, { samplePath }: SourceConfig): ConfigPath {
  if (column !== undefined) return ['schema', column, 'type'];
  return option ? ['options', option] : [samplePath ? 'samplePath' : 'path'];
}

/** Each way to settle an issue becomes a one-click fix. */
export function reportIssues(lowering: Lowering, config: SourceConfig, facts: SourceFacts): void {
  for (const issue of facts.issues) {
    const { choices, column: _column, option: _option, ...finding } = issue;
    const fixes = choices?.map((choice) => ({
      label: choice.label,
      gems: [{ ...lowering.gem, config: withChoice(config, facts, issue, choice) } as Gem],
    }));
    lowering.report({ ...finding, path: pathOf(issue, config), ...(fixes && { fixes }) });
  }
}
