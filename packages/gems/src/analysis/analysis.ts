import type { DataType, Field, LiteralExpr, Placement, Schema, Span, SparkVersion } from '@gemline/expr';
import type { Semantics } from '@gemline/expr/internal';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { ConfigPath, Gem, Pipeline } from '../model';
import { combinedTraits, type Plan, type PlanTraits } from '../plan';

export interface GemOutput {
  /** How other gems name it in `inputs`: the gem's id, or `id.port`. */
  readonly ref: string;
  /** Absent for a gem's only output. */
  readonly port?: string;
  /** Outputs of one gem may share nodes, by identity. */
  readonly plan: Plan;
}

export interface GemInput {
  readonly ref: string;
  readonly schema: Schema;
}

/** A place where a config reads a column. A column that passes through a gem keeps its `Field` object. */
export interface ColumnUse {
  readonly field: Field;
  readonly path: ConfigPath;
  /** Its place in an expression. Absent when the config holds the plain name. */
  readonly span?: Span;
  /** A new column that is named after this one, as the result of a cast is, and so is renamed with it. */
  readonly sameNamedResult?: Field;
  /** @deprecated The released name of `sameNamedResult`. */
  readonly namesake?: Field;
}

/** What the rules saw at one config field, so that its form can offer the right columns and show its type. */
export interface FieldFacts {
  readonly schema: Schema;
  readonly placement?: Placement['kind'];
  /** Absent while the field has an error. */
  readonly type?: DataType;
}

export interface AnalyzedGem {
  readonly gem: Gem;
  /** `broken` has errors of its own, and `blocked` sits below a gem that has. Only `ready` has outputs. */
  readonly status: 'ready' | 'broken' | 'blocked';
  /** In port order. Empty when blocked. */
  readonly inputs: readonly GemInput[];
  readonly outputs: readonly GemOutput[];
  readonly columnUses: readonly ColumnUse[];
  /** By `pathKey`. */
  readonly fields: ReadonlyMap<string, FieldFacts>;
  readonly diagnostics: readonly Diagnostic[];
}

/** A pipeline, checked and lowered. */
export interface Analysis {
  readonly pipeline: Pipeline;
  readonly semantics: Semantics;
  /** These two repeat `semantics`, for the programs that read them here. */
  readonly timeZone: string;
  readonly sparkVersion: SparkVersion;
  /** Each parameter's type and default. */
  readonly parameters: ReadonlyMap<string, LiteralExpr>;
  /** By id, upstream first. The order does not depend on positions. */
  readonly gems: ReadonlyMap<string, AnalyzedGem>;
  /** Those of the file and of every gem, without dismissed advice. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What a gem's plans may do. A gem that is switched off or not ready does nothing. */
export function gemTraits({ outputs }: Pick<AnalyzedGem, 'outputs'>): PlanTraits {
  return combinedTraits(outputs.map(({ plan }) => plan));
}
