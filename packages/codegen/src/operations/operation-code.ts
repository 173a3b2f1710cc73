import type { AssertPlan, Plan, RepartitionPlan, ScriptPlan } from '@gemline/gems';
import { columnCode, conditionCode } from '../expressions/column-code';
import { keyCodes, namedCodes, notAPosition, sortCodes } from '../expressions/key-code';
import { isFence } from '../rewrites/fences';
import { atom, floatingDigits, keyword, list, method, type Code } from '../syntax';
import { groupingCode } from './grouping-code';
import { readCode, writeCode } from './io-code';
import { MAX_INT } from '@gemline/expr';
import { queryCode } from './query-code';
import { joinCode } from './join-code';
import type { OperationContext } from './operation-context';
import { generateCode, setOperationCode, unpivotCode } from './reshape-code';
import { extendCode, valuesCode } from './values-code';

export function inputName(port: number): string {
  return `in${port}`;
}

/** The fence gets a statement of its own, so that the comment stands right above it. */
function fenceCode(input: Code, { job, add, bind }: OperationContext): Code {
  add(job.dialect.comment('Keeps all rows, and stops Spark from running the next step on removed ones.'));
  return bind('kept', method(input, 'sample', keyword('fraction', atom('1.0'))));
}

/** Checks at once, so that no Target below has written anything when the job stops. */
function assertCode({ input, violation, message }: AssertPlan, context: OperationContext): Code {
  const { dialect } = context.job;
  const frame = context.frame(input);
  const checked = frame.kind === 'atom' ? frame : context.bind('checked', frame);
  const violations = context.bind('violations', method(checked, 'filter', conditionCode(violation.expr, context)));
  context.add({ kind: 'require', value: dialect.property(violations, 'isEmpty'), message: dialect.string(message) });
  return checked;
}

function repartitionCode(plan: RepartitionPlan, context: OperationContext): Code {
  const name = { hash: 'repartition', range: 'repartitionByRange', coalesce: 'coalesce' }[plan.method];
  const keys = plan.keys.map(notAPosition);
  const columns =
    context.job.dialect.language === 'python' ? keyCodes(keys, context) : keys.map((key) => columnCode(key, context));
  return method(context.frame(plan.input), name, ...(plan.count === undefined ? [] : [atom(plan.count)]), ...columns);
}

/** One operation, applied to the code of its inputs. */
export function operationCode(plan: Exclude<Plan, ScriptPlan>, context: OperationContext): Code {
  const { frame, job } = context;
  const isPython = job.dialect.language === 'python';
  // These methods take plain names, which they do not parse.
  const strings = (...names: readonly string[]): Code[] => names.map((name) => job.dialect.string(name));
  switch (plan.kind) {
    case 'input':
      return atom(inputName(plan.port));
    case 'values':
      return valuesCode(plan.schema, plan.rows, context);
    case 'scan':
      return readCode(plan.read, context);
    case 'project':
      return method(frame(plan.input), 'select', ...namedCodes(plan.columns, context));
    case 'extend':
      return extendCode(frame(plan.input), plan.columns, context);
    case 'drop':
      return method(frame(plan.input), 'drop', ...strings(...plan.names));
    case 'rename':
      return method(frame(plan.input), 'withColumnRenamed', ...strings(plan.from, plan.to));
    case 'filter':
      return method(frame(plan.input), 'filter', conditionCode(plan.condition.expr, context));
    case 'assert':
      return assertCode(plan, context);
    case 'sort':
      return method(frame(plan.input), 'orderBy', ...sortCodes(plan.keys, context));
    case 'limit': {
      const { count, offset } = plan;
      const rest = offset ? method(frame(plan.input), 'offset', atom(offset)) : frame(plan.input);
      return offset && count + offset === MAX_INT ? rest : method(rest, 'limit', atom(count));
    }
    case 'sql':
      return queryCode(plan, (port) => atom(inputName(port)), context);
    case 'aggregate':
      return groupingCode(plan, context);
    case 'distinct': {
      if (!plan.keys) return method(frame(plan.input), 'distinct');
      const keys = strings(...plan.keys);
      return method(frame(plan.input), 'dropDuplicates', ...(isPython ? [list(keys)] : keys));
    }
    case 'join':
      return joinCode(plan, context);
    case 'setOperation':
      return setOperationCode(plan, context);
    case 'generate':
      return generateCode(plan, context);
    case 'unpivot':
      return unpivotCode(plan, context);
    case 'repartition':
      return repartitionCode(plan, context);
    case 'sample': {
      if (isFence(plan)) return fenceCode(frame(plan.input), context);
      const seed = keyword('seed', atom(isPython ? plan.seed : `${plan.seed}L`));
      return method(frame(plan.input), 'sample', keyword('fraction', atom(floatingDigits(plan.fraction))), seed);
    }
    case 'write':
      return writeCode(frame(plan.input), plan.write, context);
  }
}
