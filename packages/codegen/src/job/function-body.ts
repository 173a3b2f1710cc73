import { SPARK_FUNCTIONS } from '../expressions/spellings';
import { atom, type Atom, type Code } from '../syntax/code';
import { assign, type Statement } from '../syntax/statement';
import type { JobContext } from './job-context';
import { Namer } from './namer';

/** The statements of a function, and its local names. */
export class FunctionBody {
  readonly statements: Statement[] = [];
  readonly locals: Namer;

  /** `outer` are the names around the function that its locals must not hide. */
  constructor(
    readonly job: JobContext,
    outer: Iterable<string> = [],
  ) {
    const { dialect } = job;
    const functions = dialect.language === 'scala' ? SPARK_FUNCTIONS : [];
    this.locals = new Namer(
      new Set([...dialect.reserved, ...functions, ...outer, 'spark', 'params']),
      dialect.localName,
    );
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
