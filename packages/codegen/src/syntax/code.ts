/** `name` from `module`. Without a name, the module itself. */
export interface Import {
  readonly module: string;
  readonly name?: string;
}

/** Operators by their SQL meaning. Each language has its own spelling and precedence. */
export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '=' | '!=' | '<' | '<=' | '>' | '>=' | 'and' | 'or';

/** A name or a literal, already spelled for its language. */
export interface Atom {
  readonly kind: 'atom';
  readonly text: string;
  readonly imports: readonly Import[];
}

export interface Binary {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Code;
  readonly right: Code;
}

/** An expression of the generated program, in the shapes that Python and Scala share. */
export type Code =
  | Atom
  | Binary
  | { readonly kind: 'unary'; readonly operator: 'not' | 'negative'; readonly operand: Code }
  | { readonly kind: 'member'; readonly target: Code; readonly name: string }
  | { readonly kind: 'call'; readonly callee: Code; readonly args: readonly Code[] }
  | { readonly kind: 'index'; readonly target: Code; readonly key: Code }
  | { readonly kind: 'keyword'; readonly name: string; readonly value: Code }
  | { readonly kind: 'lambda'; readonly parameters: readonly string[]; readonly body: Code }
  | { readonly kind: 'list' | 'tuple'; readonly items: readonly Code[]; readonly onePerLine?: boolean }
  /** One long string, written as several literals on lines of their own. */
  | { readonly kind: 'joinedText'; readonly items: readonly Code[] }
  /** Keeps the order of its entries, which each get a line. */
  | { readonly kind: 'map'; readonly entries: readonly (readonly [Code, Code])[] };

export function atom(text: string | number, ...imports: Import[]): Atom {
  return { kind: 'atom', text: String(text), imports };
}

export function member(target: Code, name: string): Code {
  return { kind: 'member', target, name };
}

export function call(callee: Code, ...args: Code[]): Code {
  return { kind: 'call', callee, args };
}

export function method(target: Code, name: string, ...args: Code[]): Code {
  return call(member(target, name), ...args);
}

export function list(items: readonly Code[]): Code {
  return { kind: 'list', items };
}

export function keyword(name: string, value: Code): Code {
  return { kind: 'keyword', name, value };
}

function partsOf(code: Code): readonly Code[] {
  switch (code.kind) {
    case 'atom':
      return [];
    case 'binary':
      return [code.left, code.right];
    case 'unary':
      return [code.operand];
    case 'member':
      return [code.target];
    case 'call':
      return [code.callee, ...code.args];
    case 'index':
      return [code.target, code.key];
    case 'keyword':
      return [code.value];
    case 'lambda':
      return [code.body];
    case 'list':
    case 'tuple':
    case 'joinedText':
      return code.items;
    case 'map':
      return code.entries.flat();
  }
}

/** `code` and everything inside it. */
export function nodesOf(code: Code): Code[] {
  const nodes = [code];
  for (const node of nodes) for (const part of partsOf(node)) nodes.push(part);
  return nodes;
}

/** How many times a chain such as `a.b().c().d()` goes on after a closing bracket: 2 in that one. */
export function chainLength(code: Code): number {
  if (code.kind === 'call') return chainLength(code.callee);
  if (code.kind === 'index') return chainLength(code.target);
  if (code.kind !== 'member') return 0;
  return chainLength(code.target) + (code.target.kind === 'atom' || code.target.kind === 'member' ? 0 : 1);
}
