import { bracketed, commaSeparated, group, ifBroken, line, softLine, type Doc } from '../layout/doc';
import { chainLength, isOperation, operandsOf, type BinaryOperator, type Code } from '../syntax';

// This module breaks lines where `ruff format` does, so that formatting the code changes nothing.

const OPERATORS: Partial<Record<BinaryOperator, string>> = { '=': '==', and: '&', or: '|' };

/** Ruff puts each call of such a chain on its own line when the whole does not fit. */
function isFluent(code: Code): boolean {
  return chainLength(code) >= 2;
}

function parenthesized(code: Code): Doc {
  return bracketed('(', pythonDoc(code), ')');
}

function separated(items: readonly Doc[]): Doc {
  return [commaSeparated(items), items.length > 1 ? ifBroken(',') : ''];
}

function chain(code: Code, fluent: boolean): Doc {
  switch (code.kind) {
    case 'member': {
      const followsBracket = code.target.kind !== 'atom' && code.target.kind !== 'member';
      return [chain(code.target, fluent), fluent && followsBracket ? softLine : '', `.${code.name}`];
    }
    case 'call': {
      const args = code.args.length === 0 ? '()' : bracketed('(', group(separated(code.args.map(pythonDoc))), ')');
      return [chain(code.callee, fluent), args];
    }
    case 'index':
      return [chain(code.target, fluent), bracketed('[', pythonDoc(code.key), ']')];
    default:
      return isOperation(code) ? parenthesized(code) : pythonDoc(code);
  }
}

/** Gains parentheses of its own when it has to break between operators or calls. */
export function enclosedDoc(code: Code): Doc {
  const breaksBare = code.kind === 'binary' || code.kind === 'joinedText' || isFluent(code);
  return breaksBare ? bracketed(ifBroken('('), pythonDoc(code), ifBroken(')')) : pythonDoc(code);
}

function lambdaBody(body: Code): Doc {
  const hasOwnBrackets = body.kind === 'call' || body.kind === 'index';
  return hasOwnBrackets ? enclosedDoc(body) : bracketed(ifBroken('('), pythonDoc(body), ifBroken(')'));
}

export function pythonDoc(code: Code): Doc {
  switch (code.kind) {
    case 'atom':
      return code.text;
    case 'member':
    case 'call':
    case 'index':
      return isFluent(code) ? group(chain(code, true)) : chain(code, false);
    case 'binary':
      return group(
        operandsOf(code, true).map(({ operator, code: operand, parenthesized: wrapped }) => [
          operator ? [line, OPERATORS[operator] ?? operator, ' '] : '',
          wrapped ? parenthesized(operand) : pythonDoc(operand),
        ]),
      );
    case 'unary':
      return [
        code.operator === 'not' ? '~' : '-',
        (isOperation(code.operand) ? parenthesized : pythonDoc)(code.operand),
      ];
    case 'keyword':
      return [code.name, '=', pythonDoc(code.value)];
    case 'lambda':
      return [`lambda ${code.parameters.join(', ')}: `, lambdaBody(code.body)];
    case 'list':
      return code.items.length === 0
        ? '[]'
        : bracketed('[', separated(code.items.map(pythonDoc)), ']', code.onePerLine);
    case 'tuple':
      return bracketed('(', [separated(code.items.map(pythonDoc)), code.items.length === 1 ? ',' : ''], ')');
    case 'joinedText':
      return group(
        code.items.map((item, index) => [index > 0 ? line : '', pythonDoc(item)]),
        true,
      );
    case 'map': {
      const entries = code.entries.map(([key, value]) => group([pythonDoc(key), ': ', enclosedDoc(value)]));
      return bracketed('{', separated(entries), '}', true);
    }
  }
}
