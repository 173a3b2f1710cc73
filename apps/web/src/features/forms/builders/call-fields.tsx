import { findField, quoteName, type Schema } from '@gemline/expr';
import { freeName, isBlank, snakeCase, type TargetExpression } from '@gemline/gems';
import {
  columnIn,
  DATE_BUCKETS,
  EMPTY_PART,
  familyOf,
  findShape,
  offeredName,
  parseForBuilder,
  printShape,
  startShape,
  subjectOf,
  suits,
  type FilledShape,
  type Shape,
} from '@gemline/gems/internal';
import type { ReactElement } from 'react';
import type { Binding } from '../fields/binding';
import { likelyMeasure } from '../fields/likely-measure';
import { BuilderField, type BuilderProps } from './BuilderField';
import styles from './builders.module.css';
import { SubjectInput } from './OperandInput';
import { ColumnPicker } from './pickers';
import { ShapeSelect, SlotInputs } from './SlotInputs';
import type { BuilderVocabulary } from './vocabulary';

/** `before` and `after` are the names that were and are offered for the result. */
export type NamedChange = (sql: string, offered: { readonly before: string; readonly after: string }) => void;

interface NamingProps extends BuilderProps {
  /** Takes the place of `onChange` for a change made with the builder. */
  onBuild?: NamedChange;
}

function change({ onBuild, onChange }: NamingProps, before: FilledShape | undefined, after: FilledShape): void {
  const sql = printShape(after);
  if (onBuild) onBuild(sql, { before: before ? offeredName(before) : '', after: offeredName(after) });
  else onChange(sql);
}

/** A call that works as it is: on the column most likely meant, unless the earlier call's column suits it. */
export function startCall(shape: Shape, schema: Schema, earlier?: FilledShape): FilledShape {
  const fitting = schema.filter(({ type }) => suits(shape, familyOf(type)));
  const kept = earlier && subjectOf(earlier);
  const isKept =
    kept &&
    kept !== EMPTY_PART &&
    (!shape.families || columnIn(kept) === undefined || findField(fitting, columnIn(kept) ?? ''));
  const likely = likelyMeasure(fitting);
  return startShape(shape, isKept ? kept : likely ? quoteName(likely.name) : EMPTY_PART, earlier);
}

/** An aggregate or a window function, and its columns. */
export function CallField({ shapes, ...props }: NamingProps & { readonly shapes: readonly Shape[] }): ReactElement {
  const { label } = props;
  const read = (text: string, { familyOf }: BuilderVocabulary): { call?: FilledShape } | undefined => {
    const ast = parseForBuilder(text);
    const call = ast && findShape(shapes, text, ast, familyOf);
    return isBlank(text) ? {} : call && { call };
  };
  return (
    <BuilderField {...props} read={read}>
      {({ call }, { schemas }) => (
        <>
          <div className={styles.pair} data-wide>
            <ShapeSelect
              label={`${label} function`}
              placeholder="Choose a function"
              shapes={shapes}
              value={call?.shape}
              onChange={(shape) => change(props, call, startCall(shape, schemas[''], call))}
            />
            {call?.slots.x && (
              <SubjectInput
                label={`${label} column`}
                sql={subjectOf(call)}
                families={call.shape.families}
                onChange={(sql) => change(props, call, { ...call, slots: { ...call.slots, x: [sql] } })}
              />
            )}
          </div>
          {call && <SlotInputs label={label} filled={call} onChange={(next) => change(props, call, next)} />}
        </>
      )}
    </BuilderField>
  );
}

const AS_IT_IS: Shape = { label: 'as it is', template: ':x' };

/** A column to group, partition, order or join by. With `buckets`, a date can be taken by its week, month and so on. */
export function KeyField({ buckets, ...props }: NamingProps & { readonly buckets?: boolean }): ReactElement {
  const { label } = props;
  const shapes = buckets ? [AS_IT_IS, ...DATE_BUCKETS] : [AS_IT_IS];
  const read = (text: string, { familyOf }: BuilderVocabulary): FilledShape | undefined => {
    const ast = parseForBuilder(text);
    const key = isBlank(text) ? startShape(AS_IT_IS, EMPTY_PART) : ast && findShape(shapes, text, ast, familyOf);
    return key && columnIn(subjectOf(key)) !== undefined ? key : undefined;
  };
  return (
    <BuilderField {...props} read={read}>
      {(key, { familyOf }) => {
        const family = familyOf(subjectOf(key));
        const offered = family ? shapes.filter((shape) => suits(shape, family)) : [];
        return (
          <div className={styles.pair} data-wide={offered.length > 1 || undefined}>
            <ColumnPicker
              label={label}
              sql={subjectOf(key)}
              onChange={(sql) =>
                change(props, key, startShape(suits(key.shape, familyOf(sql)) ? key.shape : AS_IT_IS, sql))
              }
            />
            {offered.length > 1 && (
              <ShapeSelect
                label={`${label} period`}
                shapes={offered}
                value={key.shape}
                onChange={(shape) => change(props, key, startShape(shape, subjectOf(key)))}
              />
            )}
          </div>
        );
      }}
    </BuilderField>
  );
}

/** A row's name follows its builder until the user gives it one. */
export function namingRow<Item extends TargetExpression>(row: Binding<Item>, taken: readonly string[]): NamedChange {
  return (expression, { before, after }) => {
    const { target } = row.value;
    const isOffered =
      target === '' || snakeCase(target).replace(/_\d+$/, '') === before || snakeCase(target) === before;
    const name = columnIn(expression) ?? after;
    const others = taken.filter((other) => other !== target);
    row.onChange({ ...row.value, expression, target: isOffered && name !== '' ? freeName(name, others) : target });
  };
}
