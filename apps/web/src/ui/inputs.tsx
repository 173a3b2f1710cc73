import { ChevronDown, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { classNames } from './class-names';
import { useFieldControl } from './Field';
import styles from './inputs.module.css';

type Controlled<Tag extends 'input' | 'textarea' | 'select', Value> = Omit<
  ComponentProps<Tag>,
  'value' | 'onChange' | 'size'
> & {
  readonly value: Value;
  onChange(value: Value): void;
};

interface Look {
  readonly size?: 'sm' | 'md';
  readonly mono?: boolean;
}

function controlClass({ size, mono }: Look): string {
  return classNames(styles.control, size === 'sm' && styles.sm, mono && styles.mono);
}

export type TextInputProps = Controlled<'input', string> & Look & { readonly icon?: LucideIcon };

export function TextInput({ onChange, size, mono, icon: Icon, className, ...rest }: TextInputProps): ReactElement {
  return (
    <span className={classNames(styles.box, Icon && styles.withIcon, className)}>
      {Icon && <Icon size={14} aria-hidden />}
      <input
        className={controlClass({ size, mono })}
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...useFieldControl()}
        {...rest}
      />
    </span>
  );
}

export function TextArea({
  onChange,
  size,
  mono,
  className,
  ...rest
}: Controlled<'textarea', string> & Look): ReactElement {
  return (
    <textarea
      className={classNames(controlClass({ size, mono }), className)}
      rows={3}
      onChange={(event) => onChange(event.target.value)}
      {...useFieldControl()}
      {...rest}
    />
  );
}

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
}

export type SelectProps<Value extends string> = Controlled<'select', Value> &
  Look & {
    readonly options: readonly (Option<NoInfer<Value>> | NoInfer<Value>)[];
    /** Shown while the value is empty. */
    readonly placeholder?: string;
  };

/** A value that is not among the options is still shown, so that a form never hides what the file holds. */
export function Select<Value extends string>(props: SelectProps<Value>): ReactElement {
  const { value, onChange, options, placeholder = '', size, mono, className, ...rest } = props;
  const choices = options.map((option): Option<Value> =>
    typeof option === 'string' ? { value: option, label: option } : option,
  );
  return (
    <span className={classNames(styles.box, styles.withChevron, className)}>
      <select
        className={controlClass({ size, mono })}
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
        {...useFieldControl()}
        {...rest}
      >
        {!choices.some((choice) => choice.value === value) && (
          <option value={value} disabled>
            {value || placeholder}
          </option>
        )}
        {choices.map((choice, index) => (
          <option key={index} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
      <ChevronDown size={14} aria-hidden />
    </span>
  );
}

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly checked: boolean;
  /** Without one, give `aria-label`. */
  readonly label?: ReactNode;
  onChange(checked: boolean, isShifted: boolean): void;
}

export function Checkbox({ label, onChange, className, ...rest }: CheckboxProps): ReactElement {
  return (
    <label className={classNames(styles.checkbox, className)}>
      <input
        type="checkbox"
        onChange={(event) => onChange(event.target.checked, (event.nativeEvent as MouseEvent).shiftKey)}
        {...rest}
      />
      {label}
    </label>
  );
}
