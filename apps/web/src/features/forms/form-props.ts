import type { Schema } from '@gemline/expr';
import type { GemConfig, GemType } from '@gemline/gems';

/** What every gem's form is given. */
export interface FormProps<Type extends GemType> {
  readonly gemId: string;
  readonly config: GemConfig<Type>;
  /** The columns at each input port. Empty while the gem is not connected, or something above it is broken. */
  readonly inputs: readonly Schema[];
  /** Replaces the config, as one step of undo. Changes in quick succession with the same `coalesce` key are one step. */
  onChange(config: GemConfig<Type>, coalesce?: string): void;
}
