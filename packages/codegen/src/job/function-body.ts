import type { JobContext } from '../context/job-context';
import { Namer, namesInScope } from '../names/namer';
import { assign, atom, type Atom, type Code, type Statement } from '../syntax';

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
