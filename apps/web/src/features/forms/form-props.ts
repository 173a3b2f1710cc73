import type { Schema } from '@gemline/expr';
import type { Gem, GemOf } from '@gemline/gems';

/** What every gem's form is given. */
export interface FormProps<Type extends Gem['type']> {
  readonly gemId: string;
  readonly config: GemOf<Type>['config'];
  /** The columns at each input port. Empty while the gem is not connected, or something above it is broken. */
  readonly inputs: readonly Schema[];
  /** Replaces the config, as one step of undo. Changes in quick succession with the same `coalesce` key are one step. */
  onChange(config: GemOf<Type>['config'], coalesce?: string): void;
}
