import { bracketed, commaSeparated, indent, line, type Doc } from '../layout/doc';
import { printDoc } from '../layout/print-doc';
import {
  atom,
  call,
  groupImports,
  importsIn,
  indentText,
  nodesIn,
  signatureImports,
  type FunctionDeclaration,
  type Import,
  type Source,
  type Statement,
} from '../syntax';
import { scalaDoc } from './scala-layout';

export const SPARK_SQL = 'org.apache.spark.sql';
/** Scala has no longer tuple, so more results than this come back as a `Seq`. */
const LONGEST_TUPLE = 22;

const PAGE = { width: 100, indentWidth: 2 };
const COMMENTS_AND_STRINGS = /\/\/.*|"""[^]*?"{3,}|"(?:\\.|[^\\"\n])*"|'\\?.'/;

/** A plain `Map` of more than four entries forgets their order, and with it the order of the columns. */
const LIST_MAP: Import = { module: 'scala.collection.immutable', name: 'ListMap' };

function tuple(items: readonly Doc[]): Doc {
  return items.length === 1 ? items[0] : bracketed('(', commaSeparated(items), ')');
}

function printStatement(statement: Statement, depth: number): string {
  const print = (doc: Doc): string => printDoc(doc, PAGE, depth);
  switch (statement.kind) {
    case 'assign': {
      const pattern = [statement.names.length > LONGEST_TUPLE ? 'Seq' : '', tuple(statement.names)];
      const value = scalaDoc(statement.value);
      return print([
        'val ',
        pattern,
        ' =',
        statement.value.kind === 'joinedText' ? indent([line, value]) : [' ', value],
      ]);
    }
    case 'field':
      return print([`${statement.name}: ${statement.type} = `, scalaDoc(statement.value)]);
    case 'evaluate':
    case 'return': {
      const { value } = statement;
      const isTooLong = value.kind === 'tuple' && value.items.length > LONGEST_TUPLE;
      return print([isTooLong ? 'Seq' : '', scalaDoc(value)]);
    }
    case 'require':
      return print(scalaDoc(call(atom('require'), statement.value, statement.message)));
    case 'verbatim':
      return indentText(statement.text, ' '.repeat(depth * PAGE.indentWidth), COMMENTS_AND_STRINGS);
  }
}

export function printScalaStatements(statements: readonly Statement[], depth: number): Source {
  const hasMap = nodesIn(statements).some(({ kind }) => kind === 'map');
  return {
    text: statements.map((statement) => printStatement(statement, depth)).join('\n'),
    imports: [...importsIn(statements), ...(hasMap ? [LIST_MAP] : [])],
  };
}

function returnType(results: number): string {
  if (results < 2) return results === 0 ? 'Unit' : 'DataFrame';
  return results > LONGEST_TUPLE ? 'Seq[DataFrame]' : `(${Array(results).fill('DataFrame').join(', ')})`;
}

export function printScalaFunction(declaration: FunctionDeclaration, depth: number): Source {
  const { name, parameters, results, body } = declaration;
  const typed = commaSeparated(parameters.map((parameter) => `${parameter.name}: ${parameter.type}`));
  const signature = printDoc([`def ${name}`, bracketed('(', typed, ')'), `: ${returnType(results)} =`], PAGE, depth);
  const statements = printScalaStatements(body, depth + 1);
  const isOneExpression = body.length === 1 && body[0].kind !== 'verbatim' && body[0].kind !== 'assign';
  return {
    text: isOneExpression
      ? `${signature}\n${statements.text}`
      : `${signature} {\n${statements.text}\n${printDoc('}', PAGE, depth)}`,
    imports: [...statements.imports, ...signatureImports(declaration, SPARK_SQL)],
  };
}

export function printScalaImports(imports: readonly Import[], ownPackage?: string): string {
  const sectionOf = (module: string): string => {
    if (/^(java|scala)\./.test(module)) return 'standard';
    return module.split('.')[0] === ownPackage ? 'own' : 'other';
  };
  const modules = groupImports(imports);
  const sections = ['standard', 'other', 'own'].map((section) =>
    modules
      .filter(([module]) => sectionOf(module) === section)
      .map(([module, names]) => {
        const selectors = names.length === 1 ? names[0] : bracketed('{', commaSeparated(names), '}');
        return printDoc([`import ${module}.`, selectors], PAGE);
      })
      .join('\n'),
  );
  return sections.filter((section) => section !== '').join('\n\n');
}
