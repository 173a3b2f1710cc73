import { bracketed, commaSeparated, group, indent, line, softLine, type Doc } from '../layout/doc';
import { chainLength, isOperation, operandsOf, type BinaryOperator, type Code } from '../syntax';

const OPERATORS: Partial<Record<BinaryOperator, string>> = { '=': '===', '!=': '=!=', and: '&&', or: '||' };

/** In characters. Well below the longest constant that a class file holds. */
const LONGEST_SUM = 1000;

function enclosed(items: readonly Doc[], onePerLine?: boolean): Doc {
  return items.length === 0 ? '()' : bracketed('(', commaSeparated(items), ')', onePerLine);
}

function operand(code: Code, parenthesized = isOperation(code)): Doc {
  return parenthesized ? ['(', scalaDoc(code), ')'] : scalaDoc(code);
}

function argumentList(args: readonly Code[]): Doc {
  const [only] = args;
  const hugs = args.length === 1 && (only.kind === 'map' || only.kind === 'list');
  if (hugs) return ['(', scalaDoc(only), ')'];
  const arePlain = args.length > 1 && args.every(({ kind }) => kind === 'atom');
  return enclosed(arePlain ? [group(commaSeparated(args.map(scalaDoc)))] : args.map(scalaDoc));
}

/** A chain's first part, then each `.name(...)`. */
function links(code: Code): Doc[] {
  if (code.kind === 'member') return [...links(code.target), `.${code.name}`];
  if (code.kind !== 'call' && code.kind !== 'index') return [operand(code)];
  const before = links(code.kind === 'call' ? code.callee : code.target);
  return before.with(-1, [before[before.length - 1], argumentList(code.kind === 'call' ? code.args : [code.key])]);
}

function chain(code: Code): Doc {
  const [first, ...rest] = links(code);
  if (chainLength(code) === 0) return [first, rest];
  // `spark.read` and `in0.write` stay together.
  const head = rest[0] === '.read' || rest[0] === '.write' ? [first, rest.shift() ?? ''] : first;
  return group([head, indent(rest.map((link) => [softLine, link]))]);
}

/** The compiler folds a sum of literals into one constant, which may not be long. */
function joinedText(items: readonly Code[]): Doc {
  const literals = items.map(scalaDoc);
  const length = items.reduce((sum, item) => sum + (item.kind === 'atom' ? item.text.length : Infinity), 0);
  if (length > LONGEST_SUM) return ['Seq', enclosed(literals, true), '.mkString'];
  return group([literals[0], indent(literals.slice(1).map((literal) => [' +', line, literal]))], true);
}

export function scalaDoc(code: Code): Doc {
  switch (code.kind) {
    case 'atom':
      return code.text;
    case 'member':
    case 'call':
    case 'index':
      return chain(code);
    case 'binary': {
      const [first, ...rest] = operandsOf(code, false).map(({ operator, code: part, parenthesized }) => [
        operator ? [' ', OPERATORS[operator] ?? operator, line] : '',
        operand(part, parenthesized),
      ]);
      return group([first, indent(rest)]);
    }
    case 'unary':
      return [code.operator === 'not' ? '!' : '-', operand(code.operand)];
    case 'keyword':
      return [code.name, ' = ', scalaDoc(code.value)];
    case 'lambda': {
      const names = code.parameters.length === 1 ? code.parameters[0] : `(${code.parameters.join(', ')})`;
      return group([names, ' =>', indent([line, scalaDoc(code.body)])]);
    }
    case 'list':
      return ['Seq', enclosed(code.items.map(scalaDoc), code.onePerLine)];
    case 'tuple':
      return enclosed(code.items.map(scalaDoc));
    case 'joinedText':
      return joinedText(code.items);
    case 'map': {
      const entries = code.entries.map(([key, value]) => [
        scalaDoc(key),
        ' -> ',
        operand(value, value.kind === 'binary'),
      ]);
      return ['ListMap', enclosed(entries, true)];
    }
  }
}
