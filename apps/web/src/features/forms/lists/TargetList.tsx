import { findField } from '@gemline/expr';
import { freeName, type TargetExpression } from '@gemline/gems';
import { AGGREGATES, EMPTY_PART, offeredName, printShape } from '@gemline/gems/internal';
import type { ReactElement, ReactNode } from 'react';
import { usePreferences } from '../../../ui/page/preferences';
import { CallField, KeyField, namingRow, startCall } from '../builders/call-fields';
import { FormulaField } from '../builders/FormulaField';
import { ColumnNameInput } from '../fields/ColumnNameInput';
import { useInputColumns } from '../fields/form-context';
import { ColumnSuggestions } from './ColumnSuggestions';
import { RowList, type ListProps } from './RowList';
import styles from './RowList.module.css';

interface TargetListProps extends ListProps<TargetExpression> {
  /** What a row computes, which decides its builder. */
  readonly holds: 'formula' | 'key' | 'aggregate';
  readonly actions?: ReactNode;
  /** The names of the gem's other columns. */
  readonly taken?: readonly string[];
}

export function TargetList({ holds, taken = [], ...props }: TargetListProps): ReactElement {
  const { value: items, onChange } = props;
  const schema = useInputColumns();
  const showsSql = usePreferences((state) => state.showsSql);
  const names = [...taken, ...items.map(({ target }) => target)];
  const usual = AGGREGATES.map((shape) => startCall(shape, schema)).find(
    (call) => !printShape(call).includes(EMPTY_PART),
  );
  const isFilled = holds === 'aggregate' && !showsSql && usual;
  const blank = isFilled
    ? { target: freeName(offeredName(usual), names), expression: printShape(usual) }
    : { target: '', expression: '' };
  return (
    <>
      <RowList {...props} blank={blank}>
        {({ item, name, row, field }) => {
          const builder = { ...field('expression'), label: `${name} expression` };
          return (
            <div className={styles.target}>
              <ColumnNameInput
                {...field('target')}
                label={`${name} name`}
                placeholder={findField(schema, item.expression.trim())?.name}
              />
              {holds === 'formula' && <FormulaField {...builder} />}
              {holds === 'key' && <KeyField {...builder} buckets onBuild={namingRow(row, names)} />}
              {holds === 'aggregate' && (
                <CallField {...builder} shapes={AGGREGATES} placeholder="sum(amount)" onBuild={namingRow(row, names)} />
              )}
            </div>
          );
        }}
      </RowList>
      {holds !== 'aggregate' && (
        <ColumnSuggestions
          used={items.map(({ expression }) => expression)}
          onPick={(index, expression, name) =>
            onChange(items.toSpliced(index, 1, { target: items.at(index)?.target || name, expression }))
          }
        />
      )}
    </>
  );
}
