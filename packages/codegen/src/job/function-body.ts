import { atom, type Atom, type Code } from '../syntax/code';
import { assign, type Statement } from '../syntax/statement';
import type { JobContext } from './job-context';
import { Namer, namesInScope } from './namer';

/** The statements of a function, and its local names. */
export class FunctionBody {
  readonly statements: Statement[] = [];
  readonly locals: Namer;

  /** `outer` are the names around the function that its locals must not hide. */
  constructor(
    readonly job: JobContext,
    outer: Iterable<string> = [],
  ) {
    this.locals = new Namer(namesInScope(job.dialect, [...outer, 'spark']), job.dialect.localName);
  }

  add = (statement: Statement): void => {
    this.statements.push(statement);
  };

  bind = (words: string, value: Code): Atom => {
    const name = this.locals.take(words);
    this.add(assign(name, value));
    return atom(name);
  };
}
