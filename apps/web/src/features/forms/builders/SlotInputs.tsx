import { EMPTY_PART, slotNames, slotSpec, subjectOf, type FilledShape, type Shape } from '@gemline/gems/internal';
import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Select } from '../../../ui';
import styles from './builders.module.css';
import { OperandInput } from './OperandInput';
import { ValuesPicker } from './pickers';
import { useVocabulary } from './vocabulary';

export function RemoveButton({ label, onClick }: { readonly label: string; onClick(): void }): ReactElement {
  return (
    <Button
      variant="ghost"
      size="sm"
      icon={X}
      className={styles.small}
      aria-label={`Remove ${label}`}
      onClick={onClick}
    />
  );
}

interface SlotInputsProps {
  readonly label: string;
  readonly filled: FilledShape;
  /** In a test, values are suggested from the subject's, and a list is picked from them. */
  readonly isTest?: boolean;
  onChange(filled: FilledShape): void;
}

function SlotInput({
  label: owner,
  filled,
  isTest,
  name,
  onChange,
}: SlotInputsProps & { readonly name: string }): ReactElement {
  const { familyOf } = useVocabulary();
  const spec = slotSpec(filled.shape, name);
  const [subject, values] = [subjectOf(filled), filled.slots[name]];
  const label = `${owner} ${spec.label}`;
  const set = (next: readonly string[]): void => onChange({ ...filled, slots: { ...filled.slots, [name]: next } });
  if (spec.choices) {
    const options = Object.entries(spec.choices).map(([text, value]) => ({ value, label: text }));
    return <Select aria-label={label} options={options} value={values[0]} onChange={(value) => set([value])} />;
  }
  const isList = name.startsWith('list');
  if (isList && isTest) return <ValuesPicker label={label} subject={subject} value={values} onChange={set} />;
  const family =
    spec.takes === 'same'
      ? familyOf(subject)
      : spec.takes === 'any' || spec.takes === 'column'
        ? undefined
        : spec.takes;
  return (
    <div className={styles.builder}>
      {values.map((sql, index) => (
        <div key={index} className={styles.line}>
          <OperandInput
            label={index === 0 ? label : `${label} ${index + 1}`}
            sql={sql}
            family={family}
            prefers={spec.takes === 'column' ? 'column' : 'value'}
            placeholder={isTest ? spec.label : undefined}
            suggestsFrom={isTest && subject !== EMPTY_PART && name !== 'days' ? subject : undefined}
            whenEmpty={spec.initial === "''" ? "''" : undefined}
            onChange={(next) => set(values.with(index, next))}
          />
          {index > 0 && (
            <RemoveButton label={`${label} ${index + 1}`} onClick={() => set(values.toSpliced(index, 1))} />
          )}
          {isList && index === 0 && (
            <Button
              variant="ghost"
              size="sm"
              icon={Plus}
              className={styles.small}
              aria-label={`Add to ${label}`}
              onClick={() => set([...values, EMPTY_PART])}
            />
          )}
        </div>
      ))}
    </div>
  );
}

/** The controls for all of a shape's slots but its subject. */
export function SlotInputs(props: SlotInputsProps): ReactElement | undefined {
  const { shape } = props.filled;
  const names = slotNames(shape.template).filter((name) => name !== 'x');
  if (names.length === 0) return undefined;
  return (
    <div className={props.isTest ? styles.values : styles.slots}>
      {names.map((name) => [
        !props.isTest && (
          <span key={`${name} label`} aria-hidden>
            {slotSpec(shape, name).label}
          </span>
        ),
        <SlotInput key={name} {...props} name={name} />,
      ])}
    </div>
  );
}

interface ShapeSelectProps {
  readonly label: string;
  readonly shapes: readonly Shape[];
  readonly value: Shape | undefined;
  readonly placeholder?: string;
  onChange(shape: Shape): void;
}

export function ShapeSelect({ label, shapes, value, placeholder, onChange }: ShapeSelectProps): ReactElement {
  const offered = !value || shapes.includes(value) ? shapes : [value, ...shapes];
  const options = offered.map((shape) => ({ value: shape.template, label: shape.label }));
  const choose = (template: string): void => onChange(offered.find((shape) => shape.template === template) as Shape);
  return (
    <Select
      aria-label={label}
      options={options}
      value={value?.template ?? ''}
      placeholder={placeholder}
      onChange={choose}
    />
  );
}
