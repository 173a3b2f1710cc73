import { counted, isBlank } from '@gemline/gems';
import {
  EMPTY_PART,
  readOperand,
  relativeDateSql,
  valueSql,
  type Family,
  type Operand,
  type Shape,
} from '@gemline/gems/internal';
import { Braces, CalendarClock, ChevronsUpDown, Code, Columns3, Type, type LucideIcon } from 'lucide-react';
import { useId, useState, type ReactElement } from 'react';
import { useAnalysis } from '../../../state/preview/store';
import { Button, Menu, Select, TextInput } from '../../../ui';
import { useUnsavedText } from '../../../ui/unsaved-text';
import { ExpressionField } from '../expression/ExpressionField';
import styles from './builders.module.css';
import { ColumnPicker, useValues, type PartProps } from './pickers';
import { useVocabulary } from './vocabulary';

interface OperandProps extends PartProps {
  /** The kind of value that is typed. Without one, its looks decide. */
  readonly family?: Family;
  /** An expression whose values in the data are suggested. */
  readonly suggestsFrom?: string;
  readonly placeholder?: string;
  /** What an emptied field stands for. */
  readonly whenEmpty?: string;
  /** What it is while it is empty. */
  readonly prefers?: Operand['kind'];
}

const INPUT_TYPES: Partial<Record<Family, string>> = { date: 'date', timestamp: 'datetime-local' };
const VALUES_SUGGESTED = 30;

function SuggestedValues({ id, subject, search }: { id: string; subject: string; search: string }): ReactElement {
  const found = useValues(subject, search, VALUES_SUGGESTED);
  return (
    <datalist id={id}>
      {found?.values.map(({ text, count }) => (
        <option key={text} value={text} label={counted(count, 'row')} />
      ))}
    </datalist>
  );
}

function ValueInput({
  label,
  sql,
  family: wanted,
  suggestsFrom,
  placeholder,
  whenEmpty = EMPTY_PART,
  onChange,
}: OperandProps): ReactElement {
  const id = useId();
  const operand = readOperand(sql);
  const own = operand.kind === 'value' ? operand : undefined;
  const family = wanted && (own?.family ?? wanted);
  // Keeps what is typed, such as a minus sign, until it is a value.
  const [draft, setDraft] = useState<{ text: string; sql: string }>();
  const text = draft?.sql === sql ? draft.text : (own?.text ?? '');
  const isWrong = text !== '' && sql === EMPTY_PART;
  useUnsavedText(isWrong);
  const type = (typed: string): void => {
    const next = typed === '' ? whenEmpty : (valueSql(typed, family) ?? EMPTY_PART);
    setDraft({ text: typed, sql: next });
    onChange(next);
  };
  if (family === 'boolean')
    return <Select aria-label={label} options={['true', 'false']} placeholder="Choose" value={text} onChange={type} />;
  const suggests = suggestsFrom !== undefined && (family === 'text' || family === 'number');
  return (
    <>
      <TextInput
        mono
        aria-label={label}
        aria-invalid={isWrong || undefined}
        type={family && INPUT_TYPES[family]}
        step={family === 'timestamp' ? 1 : undefined}
        list={suggests ? id : undefined}
        placeholder={sql === "''" ? 'empty text' : (placeholder ?? (family === 'number' ? 'number' : 'value'))}
        value={family === 'timestamp' ? text.replace(' ', 'T') : text}
        onChange={type}
      />
      {suggests && <SuggestedValues id={id} subject={suggestsFrom} search={text} />}
    </>
  );
}

const DIRECTIONS = [
  { value: 'past', label: 'days ago' },
  { value: 'future', label: 'days ahead' },
] as const;

function RelativeDate({ label, days, onChange }: Omit<PartProps, 'sql'> & { days: number }): ReactElement {
  const [chosen, setChosen] = useState<'past' | 'future'>('past');
  const direction = days === 0 ? chosen : days < 0 ? 'past' : 'future';
  const change = (count: number, way: typeof direction): void => {
    setChosen(way);
    onChange(relativeDateSql(Math.min(Math.abs(Math.trunc(count)) || 0, 99_999) * (way === 'past' ? -1 : 1)));
  };
  return (
    <div className={styles.pair}>
      <TextInput
        mono
        type="number"
        min={0}
        aria-label={`${label} days`}
        value={String(Math.abs(days))}
        onChange={(text) => change(Number(text), direction)}
      />
      <Select
        aria-label={`${label} direction`}
        options={DIRECTIONS}
        value={direction}
        onChange={(way) => change(days, way)}
      />
    </div>
  );
}

/** A part that no control shows. It is taken over when it is left, or the builder would change shape at each key. */
export function SqlPart({ label, sql, onChange }: PartProps): ReactElement {
  const { path, schemas } = useVocabulary();
  const [draft, setDraft] = useState<string>();
  const finish = (): void => {
    // A comment at its end must not swallow what follows it.
    if (draft !== undefined) onChange(isBlank(draft) ? EMPTY_PART : draft.includes('--') ? `${draft}\n` : draft.trim());
    setDraft(undefined);
  };
  useUnsavedText(draft !== undefined, { finish });
  return (
    <div onBlur={finish} onKeyDown={(event) => event.key === 'Enter' && finish()}>
      <ExpressionField
        isPart
        path={path}
        label={label}
        columns={schemas}
        value={draft ?? (sql === EMPTY_PART ? '' : sql)}
        onChange={setDraft}
      />
    </div>
  );
}

const KINDS: Readonly<Record<Operand['kind'], { label: string; icon: LucideIcon }>> = {
  value: { label: 'A value', icon: Type },
  column: { label: 'A column', icon: Columns3 },
  relative: { label: 'Days from today', icon: CalendarClock },
  parameter: { label: 'A parameter', icon: Braces },
  sql: { label: 'SQL', icon: Code },
};

/** A value, a column, a relative date, a parameter or SQL, with a menu to say which. */
export function OperandInput(props: OperandProps): ReactElement {
  const { label, sql, family, prefers = 'value', onChange } = props;
  const { columns } = useVocabulary();
  const parameters = [...useAnalysis().parameters.keys()].map((name) => `:${name}`);
  const [chosen, setChosen] = useState<Operand['kind']>();
  const operand = readOperand(sql);
  const kind = chosen === 'sql' ? chosen : sql === EMPTY_PART ? (chosen ?? prefers) : operand.kind;
  const choose = (next: Operand['kind']): void => {
    setChosen(next);
    if (next !== 'sql' && next !== operand.kind) onChange(next === 'relative' ? relativeDateSql(0) : EMPTY_PART);
  };
  const isOffered = {
    value: true,
    sql: true,
    column: columns.length > 0,
    parameter: parameters.length > 0,
    relative: !family || family in INPUT_TYPES,
  };
  const items = (Object.keys(KINDS) as Operand['kind'][]).map(
    (each) => isOffered[each] && { ...KINDS[each], checked: each === kind, onSelect: () => choose(each) },
  );
  return (
    <div className={styles.operand}>
      {kind === 'value' && <ValueInput {...props} />}
      {kind === 'column' && <ColumnPicker label={label} sql={sql} onChange={onChange} />}
      {kind === 'relative' && (
        <RelativeDate label={label} days={operand.kind === 'relative' ? operand.days : 0} onChange={onChange} />
      )}
      {kind === 'parameter' && (
        <Select
          mono
          aria-label={label}
          options={parameters}
          placeholder="Choose a parameter"
          value={sql === EMPTY_PART ? '' : sql}
          onChange={onChange}
        />
      )}
      {kind === 'sql' && <SqlPart label={label} sql={sql} onChange={onChange} />}
      <Menu
        items={items}
        trigger={
          <Button
            variant="ghost"
            size="sm"
            icon={ChevronsUpDown}
            className={styles.small}
            title="A value, a column or SQL"
            aria-label={`Kind of ${label}`}
          />
        }
      />
    </div>
  );
}

/** A column, or the SQL where the subject is more than that. */
export function SubjectInput(props: PartProps & Pick<Shape, 'families'>): ReactElement {
  const isColumn = props.sql === EMPTY_PART || readOperand(props.sql).kind === 'column';
  return isColumn ? <ColumnPicker {...props} /> : <SqlPart {...props} />;
}
