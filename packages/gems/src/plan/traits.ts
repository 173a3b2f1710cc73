import type { Plan } from './plan';
import { planInputs } from './walk-plan';

/** What an operation may do. Whatever must treat such operations with care asks here, and never tests a `kind`. */
export interface PlanTraits {
  /** It runs the user's own code, which can do anything that the job may. */
  readonly runsCode: boolean;
  /** It changes data outside the job. */
  readonly writes: boolean;
  /** Its rows come from outside the pipeline. */
  readonly readsOutside: boolean;
  /** The preview can show its rows without Spark. */
  readonly previewable: boolean;
}

const PURE: PlanTraits = { runsCode: false, writes: false, readsOutside: false, previewable: true };

/** A new operation does not compile until it has a row. */
const PLAN_TRAITS: Readonly<Record<Plan['kind'], PlanTraits>> = {
  input: PURE,
  values: PURE,
  scan: { ...PURE, readsOutside: true },
  project: PURE,
  extend: PURE,
  drop: PURE,
  rename: PURE,
  filter: PURE,
  assert: PURE,
  sort: PURE,
  limit: PURE,
  aggregate: PURE,
  distinct: PURE,
  join: PURE,
  setOperation: PURE,
  generate: PURE,
  unpivot: PURE,
  repartition: PURE,
  sample: PURE,
  script: { ...PURE, runsCode: true, previewable: false },
  sql: PURE,
  write: { ...PURE, writes: true },
};

/** The traits of one node, whatever it reads. */
export function traitsOf({ kind }: Pick<Plan, 'kind'>): PlanTraits {
  return PLAN_TRAITS[kind];
}

/** The traits of whole plans, such as a gem's outputs: they do what any node does, and are previewable if all are. */
export function combinedTraits(plans: readonly Plan[]): PlanTraits {
  const nodes = new Set(plans);
  for (const node of nodes) for (const input of planInputs(node)) nodes.add(input);
  const traits = [...nodes].map(traitsOf);
  return {
    runsCode: traits.some(({ runsCode }) => runsCode),
    writes: traits.some(({ writes }) => writes),
    readsOutside: traits.some(({ readsOutside }) => readsOutside),
    previewable: traits.every(({ previewable }) => previewable),
  };
}
