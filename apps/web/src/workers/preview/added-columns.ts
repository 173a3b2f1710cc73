import type { AnalyzedGem } from '@gemline/gems';

/** The names of the columns in an output that its gem computed or renamed. A gem without inputs adds nothing. */
export function addedColumns({ inputs, outputs }: AnalyzedGem, outputRef: string): Set<string> {
  const plan = outputs.find(({ ref }) => ref === outputRef)?.plan;
  if (!plan || inputs.length === 0) return new Set();
  // A field that passes through a plan keeps its identity, but a projection makes new ones even of those that it lists.
  const listed = plan.kind === 'project' ? plan.columns : [];
  const copied = new Set(
    listed.flatMap(({ name, expr }) => (expr.kind === 'column' && expr.name === name ? name : [])),
  );
  const fields = plan.kind === 'project' ? plan.input.schema.filter(({ name }) => copied.has(name)) : plan.schema;
  const received = new Set(inputs.flatMap(({ schema }) => schema));
  const passed = new Set(fields.flatMap((field) => (received.has(field) ? field.name : [])));
  return new Set(plan.schema.flatMap(({ name }) => (passed.has(name) ? [] : name)));
}
