import { isTimeZone, semanticsIn } from '@gemline/expr/internal';
import { hasErrors, isAdvice, type Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFacts } from '../kinds/formats/source-facts';
import type { Gem, Pipeline } from '../model';
import type { Plan } from '../plan';
import type { Analysis, AnalyzedGem, GemInput, GemOutput } from './analysis';
import { checkIdIsUnique, checkInputs, connectedInputs, loopError } from './check-graph';
import { gemFinder, graphOrder, outputPorts } from './graph';
import { lowerGem, type LoweredGem, type PipelineContext } from './lower-gem';
import { resolveParameters } from './parameters';
import { writeHazards } from './write-hazards';

export function isDismissed(gem: Gem, finding: Diagnostic): boolean {
  return isAdvice(finding) && (gem.dismissed?.includes(finding.code) ?? false);
}

function outputsOf(gem: Gem, plans: readonly Plan[]): GemOutput[] {
  const ports = outputPorts(gem);
  return ports
    ? ports.map((port, index) => ({ ref: `${gem.id}.${port}`, port, plan: plans[index] }))
    : [{ ref: gem.id, plan: plans[0] }];
}

function passThrough(gem: Gem, { schema }: GemInput): LoweredGem {
  const plan: Plan = { kind: 'input', port: 0, schema };
  return { plans: outputPorts(gem)?.map(() => plan) ?? [plan], findings: [] };
}

function analyzed(gem: Gem, inputs: readonly GemInput[], lowered: LoweredGem): AnalyzedGem {
  const { plans, findings, columnUses = [], fields = new Map() } = lowered;
  const diagnostics = findings
    .filter((finding) => !isDismissed(gem, finding))
    .map((finding) => ({ ...finding, gem: gem.id }));
  const status = plans ? 'ready' : diagnostics.length > 0 ? 'broken' : 'blocked';
  return { gem, status, inputs, outputs: plans ? outputsOf(gem, plans) : [], columnUses, fields, diagnostics };
}

function resolveContext(pipeline: Pipeline, report: (diagnostic: Diagnostic) => void): PipelineContext {
  const { sparkVersion = '4' } = pipeline.settings;
  let { timeZone } = pipeline.settings;
  if (!isTimeZone(timeZone)) {
    const message = `${timeZone} is not a time zone that Spark knows. Use one such as UTC or Europe/Paris.`;
    report({ severity: 'error', code: 'invalid-setting', message, path: ['settings', 'timeZone'] });
    timeZone = 'UTC';
  }
  const semantics = semanticsIn(timeZone, sparkVersion);
  return { pipeline, semantics, parameters: resolveParameters(pipeline.parameters ?? [], timeZone, report) };
}

/** Checks a pipeline and lowers each gem that can be. `sources` holds what reading each Source's sample showed. */
export function analyzePipeline(pipeline: Pipeline, sources?: ReadonlyMap<string, SourceFacts>): Analysis {
  const diagnostics: Diagnostic[] = [];
  const context = resolveContext(pipeline, (diagnostic) => diagnostics.push(diagnostic));
  const { timeZone, sparkVersion } = context.semantics;
  const hasWrongZone = timeZone !== pipeline.settings.timeZone;
  const find = gemFinder(pipeline);
  const order = graphOrder(pipeline);
  const copies = new Map<string, number>();
  for (const { id } of pipeline.gems) copies.set(id, (copies.get(id) ?? 0) + 1);
  const gems = new Map<string, AnalyzedGem>();
  const available = new Map<string, GemInput>();

  const conflicts = writeHazards(order.gems, context).diagnostics;

  const analyzeGem = (gem: Gem): AnalyzedGem => {
    const loop = order.cycles.get(gem);
    const findings = [
      ...(loop ? [loopError(loop)] : checkInputs(gem, find)),
      ...checkIdIsUnique(gem, copies.get(gem.id)),
    ];
    const refs = connectedInputs(gem);
    const inputs = refs.flatMap((ref) => available.get(ref) ?? []);
    const cannotRun =
      hasWrongZone || findings.length > 0 || inputs.length < refs.length || (gem.disabled && refs.length === 0);
    if (cannotRun) return analyzed(gem, [], { findings });
    if (gem.disabled) return analyzed(gem, inputs, passThrough(gem, inputs[0]));
    const schemas = inputs.map(({ schema }) => schema);
    const lowered = lowerGem(gem, schemas, context, sources?.get(gem.id));
    const own = conflicts.filter((conflict) => conflict.gem === gem.id);
    const plans = hasErrors(own) ? undefined : lowered.plans;
    return analyzed(gem, inputs, { ...lowered, plans, findings: [...lowered.findings, ...own] });
  };

  for (const gem of order.gems.filter((candidate) => find(candidate.id) === candidate)) {
    const result = analyzeGem(gem);
    gems.set(gem.id, result);
    diagnostics.push(...result.diagnostics);
    for (const { ref, plan } of result.outputs) available.set(ref, { ref, schema: plan.schema });
  }
  return { ...context, timeZone, sparkVersion, gems, diagnostics };
}

export function findOutput(analysis: Analysis, ref: string): { gem: AnalyzedGem; output: GemOutput } | undefined {
  for (const gem of analysis.gems.values()) {
    const output = gem.outputs.find((candidate) => candidate.ref === ref);
    if (output) return { gem, output };
  }
  return undefined;
}
