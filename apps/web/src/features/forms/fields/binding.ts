import type { Schema } from '@gemline/expr';
import type { ConfigPath, Gem, GemOf } from '@gemline/gems';

/** One field of a config: where it is, what it holds and how to change it. Spread it on a control. */
export interface Binding<Value> {
  readonly path: ConfigPath;
  readonly value: Value;
  onChange(value: Value): void;
}

/** Binds a field of an object by its key, so that its path, its value and its change cannot disagree. */
export type FieldOf<Owner> = <Key extends keyof Owner & string>(key: Key) => Binding<Owner[Key]>;

export function fieldsOf<Owner>({ path, value, onChange }: Binding<Owner>): FieldOf<Owner> {
  return (key) => ({
    path: [...path, key],
    value: value[key],
    onChange: (next) => onChange({ ...value, [key]: next }),
  });
}

/** For a control that can be empty, on a field that cannot: it keeps its last value. */
export function required<Value>(binding: Binding<Value>): Binding<Value | undefined> {
  return { ...binding, onChange: (value) => value !== undefined && binding.onChange(value) };
}

/** What a field shows while the config leaves it out. */
export function orElse<Value>(binding: Binding<Value | undefined>, absent: Value): Binding<Value> {
  return { ...binding, value: binding.value ?? absent };
}

type ConfigOf<Type extends Gem['type']> = GemOf<Type>['config'];

/** What every gem's form is given. */
export interface FormProps<Type extends Gem['type']> {
  readonly gemId: string;
  readonly config: ConfigOf<Type>;
  readonly field: FieldOf<ConfigOf<Type>>;
  /** The columns at each input port. Empty while the gem is not connected, or something above it is broken. */
  readonly inputs: readonly Schema[];
  /** Replaces the config, as one step of undo. Changes in quick succession with the same `coalesce` key are one step. */
  onChange(config: ConfigOf<Type>, coalesce?: string): void;
}
