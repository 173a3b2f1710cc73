import type { CapturedGem, CapturedRows } from '@gemline/gems';
import type { JobContext } from '../context/job-context';
import { FunctionBody } from '../job/function-body';
import type { GemFunction } from '../job/gem-function';
import { gemCallCode } from '../job/wiring';
import { PARAMETERS } from '../names/namer';
import { inputName } from '../operations/operation-code';
import { valuesCode } from '../operations/values-code';
import { assign, atom, call, evaluate, SPARK_PARAMETER, type Code, type Source, type Statement } from '../syntax';

/** A gem's test, apart from what its test framework needs around it. */
export interface GemTest {
  /** The functions that make its DataFrames. */
  readonly fixtures: readonly Source[];
  readonly body: readonly Statement[];
}

export function gemTest(subject: GemFunction, { inputs, outputs }: CapturedGem, job: JobContext): GemTest {
  const { dialect } = job;
  const test = new FunctionBody(job, [subject.name]);
  const fixtures: Source[] = [];
  const fixture = (words: string, { schema, rows }: CapturedRows): Code => {
    const body = new FunctionBody(job);
    body.add({ kind: 'return', value: valuesCode(schema, rows, body) });
    const name = test.locals.take(words);
    const declaration = { name, parameters: [SPARK_PARAMETER], results: 1, body: body.statements };
    fixtures.push(dialect.printFunction(declaration, dialect.memberDepth));
    return call(atom(name), atom('spark'));
  };

  const given = inputs.map((rows, port) => fixture(`given_${inputName(port)}`, rows));
  if (subject.takesParameters) test.add(assign(PARAMETERS, call(atom('Parameters'))));
  const suffix = (port: number): string => (outputs.length > 1 ? `_${port}` : '');
  const names = outputs.map((rows, port) => (rows ? test.locals.take(`actual${suffix(port)}`) : '_'));
  test.add({ kind: 'assign', names, value: gemCallCode(subject, given) });
  outputs.forEach((rows, port) => {
    const assertion = atom(dialect.localName('assert_same_rows'));
    if (rows) test.add(evaluate(call(assertion, atom(names[port]), fixture(`expected${suffix(port)}`, rows))));
  });
  return { fixtures, body: test.statements };
}
