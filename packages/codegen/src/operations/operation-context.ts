import type { Plan } from '@gemline/gems';
import type { ExpressionContext } from '../expressions/expression-context';
import type { Atom, Code, Statement } from '../syntax';

/** The body of a function, as it is being written. */
export interface OperationContext extends ExpressionContext {
  /** The DataFrame that a plan gives. */
  frame(plan: Plan): Code;
  /** Adds a statement that gives `value` a name, and returns the name. */
  bind(words: string, value: Code): Atom;
  add(statement: Statement): void;
}
