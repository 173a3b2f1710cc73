import { planExpressions, planInputs, type AnalyzedGem, type Plan } from '@gemline/gems';
import { gemTraits, traitsOf } from '@gemline/gems/internal';
import { planNodes, type JobContext } from '../context/job-context';
import { identifierFor, PARAMETERS } from '../names/namer';
import { inputName, operationCode } from '../operations/operation-code';
import type { OperationContext } from '../operations/operation-context';
import { scriptStatement } from '../operations/script-statement';
import { guardedOutputs } from '../rewrites/fences';
import { withKeyColumns } from '../rewrites/key-columns';
import { withMapKeysAsEntries } from '../rewrites/map-keys';
import {
  atomsIn,
  evaluate,
  method,
  SPARK_PARAMETER,
  type Code,
  type FunctionDeclaration,
  type Statement,
} from '../syntax';
import { escapeText } from '../syntax/text';
import { isCostly } from './caching';
import { FunctionBody } from './function-body';
import { declareWindows } from './window-variables';

export interface GemFunction extends FunctionDeclaration {
  readonly gem: AnalyzedGem;
  readonly takesParameters: boolean;
}

/** Drops the window specs that ended up inside SQL text instead. */
function usedOnly(declarations: readonly Statement[], statements: readonly Statement[]): Statement[] {
  return declarations.reduceRight<Statement[]>((kept, declaration) => {
    const isUsed = declaration.kind === 'assign' && atomsIn([...kept, ...statements]).has(declaration.names[0]);
    return isUsed ? [declaration, ...kept] : kept;
  }, []);
}

function bodyOf(gem: AnalyzedGem, job: JobContext): Statement[] {
  const body = new FunctionBody(
    job,
    gem.inputs.map((_, port) => inputName(port)),
  );
  const nodes = planNodes(gem);
  const windows = declareWindows(nodes.flatMap(planExpressions), job, body.locals);
  const reads = nodes.flatMap(planInputs);
  const frames = new Map<Plan, Code>();
  const frame = (plan: Plan): Code => frames.get(plan) as Code;
  const context: OperationContext = { job, window: windows.variableFor, frame, bind: body.bind, add: body.add };

  for (const plan of nodes) {
    if (plan.kind === 'script') return [scriptStatement(plan, job.dialect)];
    const code = operationCode(plan, context);
    const isShared = code.kind !== 'atom' && reads.indexOf(plan) !== reads.lastIndexOf(plan);
    frames.set(plan, isShared ? body.bind('shared', isCostly(plan) ? method(code, 'cache') : code) : code);
  }

  const [{ plan: first }] = gem.outputs;
  if (gem.outputs.length > 1) {
    const items = gem.outputs.map(({ port = '', plan }) =>
      plan.kind === 'input' ? frame(plan) : body.bind(`${identifierFor(port, 'output').toLowerCase()}_df`, frame(plan)),
    );
    body.add({ kind: 'return', value: { kind: 'tuple', items } });
  } else body.add(traitsOf(first).writes ? evaluate(frame(first)) : { kind: 'return', value: frame(first) });

  const note = gem.gem.disabled ? [job.dialect.comment('Switched off: the rows pass through unchanged.')] : [];
  const comments = (gem.gem.comment ?? '').split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  // Escaped as in a string, so that no character of it can end the comment.
  const own = comments.map((line) => job.dialect.comment(escapeText(line.trim(), () => '?')));
  return [...own, ...note, ...usedOnly(windows.declarations, body.statements), ...body.statements];
}

function mentionsParameters(body: readonly Statement[]): boolean {
  const texts = [...atomsIn(body)].filter((text) => !/^r?["']/.test(text));
  const scripts = body.flatMap((statement) => (statement.kind === 'verbatim' ? statement.text : []));
  return [...texts, ...scripts].some((text) => new RegExp(`\\b${PARAMETERS}\\b`).test(text));
}

/** The one function that a gem becomes. It takes the pipeline's parameters only if it reads one. */
export function gemFunction(gem: AnalyzedGem, job: JobContext): GemFunction {
  const outputs = guardedOutputs(gem, job).map((output) => ({
    ...output,
    plan: withMapKeysAsEntries(withKeyColumns(output.plan), job),
  }));
  const body = bodyOf({ ...gem, outputs }, job);
  const takesParameters = job.analysis.parameters.size > 0 && mentionsParameters(body);
  return {
    gem,
    name: job.functionName(gem.gem.id),
    parameters: [
      SPARK_PARAMETER,
      ...gem.inputs.map((_, port) => ({ name: inputName(port), type: 'DataFrame' })),
      ...(takesParameters ? [{ name: PARAMETERS, type: 'Parameters' }] : []),
    ],
    results: gemTraits(gem).writes ? 0 : gem.outputs.length,
    body,
    takesParameters,
  };
}
