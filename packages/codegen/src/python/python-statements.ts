import { bracketed, commaSeparated, group, ifBroken, indent, softLine, type Doc } from '../layout/doc';
import { printDoc, textWidth } from '../layout/print-doc';
import {
  atom,
  call,
  groupImports,
  importsIn,
  indentText,
  signatureImports,
  type Code,
  type FunctionDeclaration,
  type Import,
  type Source,
  type Statement,
} from '../syntax';
import { enclosedDoc, pythonDoc } from './python-layout';

const PAGE = { width: 88, indentWidth: 4 };
const COMMENTS_AND_STRINGS =
  /#.*|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'/;
/** More `DataFrame`s than this in a return type would not fit on its line. */
const MOST_LISTED_RESULTS = 5;
const STANDARD_LIBRARY =
  'argparse dataclasses datetime decimal difflib os pathlib re sys typing urllib.parse uuid'.split(' ');

function bareTuple(items: readonly Doc[]): Doc {
  return items.length === 1
    ? items[0]
    : bracketed(ifBroken('('), [commaSeparated(items), ifBroken(',')], ifBroken(')'));
}

/** When not even the start of a value fits after the `=`, ruff moves it to the next line, if all of it then fits. */
function printAssignment(target: Doc, value: Code, depth: number): string {
  const fits = (text: string): boolean => textWidth(text) <= PAGE.width;
  const plain = printDoc([target, ' = ', enclosedDoc(value)], PAGE, depth);
  if (fits(plain.split('\n', 1)[0])) return plain;
  const moved = printDoc([target, ' = ', bracketed('(', pythonDoc(value), ')', true)], PAGE, depth);
  return moved.split('\n').every(fits) ? moved : plain;
}

function printStatement(statement: Statement, depth: number): string {
  const print = (doc: Doc, extra = 0): string => printDoc(doc, PAGE, depth + extra);
  switch (statement.kind) {
    case 'assign':
      return printAssignment(bareTuple(statement.names), statement.value, depth);
    case 'field':
      return printAssignment(`${statement.name}: ${statement.type}`, statement.value, depth);
    case 'evaluate':
      return print(enclosedDoc(statement.value));
    case 'return': {
      const { value } = statement;
      return print(['return ', value.kind === 'tuple' ? bareTuple(value.items.map(pythonDoc)) : enclosedDoc(value)]);
    }
    case 'require': {
      const raise = ['raise ', pythonDoc(call(atom('ValueError'), statement.message))];
      return `${print(['if not ', pythonDoc(statement.value), ':'])}\n${print(raise, 1)}`;
    }
    case 'verbatim':
      return indentText(statement.text, ' '.repeat(depth * PAGE.indentWidth), COMMENTS_AND_STRINGS);
  }
}

export function printPythonStatements(statements: readonly Statement[], depth: number): Source {
  return {
    text: statements.map((statement) => printStatement(statement, depth)).join('\n'),
    imports: importsIn(statements),
  };
}

function returnType(results: number): Doc {
  if (results < 2) return results === 0 ? 'None' : 'DataFrame';
  return results > MOST_LISTED_RESULTS
    ? 'tuple[DataFrame, ...]'
    : ['tuple', bracketed('[', Array(results).fill('DataFrame').join(', '), ']')];
}

export function printPythonFunction(declaration: FunctionDeclaration, depth: number): Source {
  const { name, parameters, results, body } = declaration;
  const typed = commaSeparated(parameters.map((parameter) => `${parameter.name}: ${parameter.type}`));
  // A lone parameter gets its comma as soon as the brackets break; several, only once they are one to a line.
  const inside = parameters.length === 1 ? [typed, ifBroken(',')] : group([typed, ifBroken(',')]);
  const signature = group([`def ${name}(`, indent([softLine, inside]), softLine, ') -> ', returnType(results), ':']);
  const statements = printPythonStatements(body, depth + 1);
  return {
    text: `${printDoc(signature, PAGE, depth)}\n${statements.text}`,
    imports: [...statements.imports, ...signatureImports(declaration, 'pyspark.sql')],
  };
}

function importLine(module: string, names: readonly string[]): string {
  const enclosed = bracketed(ifBroken('('), [commaSeparated(names), ifBroken(',')], ifBroken(')'));
  return printDoc([`from ${module} import `, enclosed], PAGE);
}

/** Sorts `gem_2` before `gem_10`. */
function naturalKey(module: string): string {
  return module.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}

/** In isort's order: the standard library, other packages, then our own; whole modules first; aliases on their own. */
export function printPythonImports(imports: readonly Import[], ownPackage?: string): string {
  const sectionOf = (module: string): string => {
    if (STANDARD_LIBRARY.includes(module)) return 'standard';
    if (module.startsWith('.')) return 'relative';
    return module.split('.')[0] === ownPackage ? 'own' : 'other';
  };
  const modules = groupImports(imports).sort(([a], [b]) => (naturalKey(a) < naturalKey(b) ? -1 : 1));
  const sections = ['standard', 'other', 'own', 'relative'].map((section) => {
    const own = modules.filter(([module]) => sectionOf(module) === section);
    const whole = own.filter(([, names]) => names.includes('')).map(([module]) => `import ${module}`);
    const partial = own.flatMap(([module, names]) => {
      const plain = names.filter((name) => name !== '' && !name.includes(' '));
      const aliased = names.filter((name) => name.includes(' ')).map((name) => [name]);
      return [...(plain.length > 0 ? [plain] : []), ...aliased].map((taken) => importLine(module, taken));
    });
    return [...whole, ...partial].join('\n');
  });
  return sections.filter((section) => section !== '').join('\n\n');
}
