import {
  AnalysisError,
  quoteName,
  sameName,
  STRING,
  tokenize,
  type DataType,
  type DiagnosticCode,
  type Span,
} from '@gemline/expr/internal';
import { withColumnNames } from '../bind/bind-from';
import type { Table } from '../bind/environment';
import { Drafts, word, type GemDraft } from '../emit/draft';
import type { Query } from '../relations/relation';
import { parseQuery, statementTokens } from '../syntax/parse-query';
import type { Heading } from '../syntax/parse-statement';
import { splitHeading, type QueryText } from '../syntax/split-heading';
import { SQL_LIMITS, Untranslatable } from '../syntax/problems';
import type { TableAst } from '../syntax/query-ast';
import { checkTokens, splitScript, type StatementText } from '../syntax/split-script';
import { commentsByGem } from './comments';
import { guessTables, keptQuery } from './kept-query';
import { openTable, ScriptCatalog, type ImportSettings } from './script-catalog';
import { addQuery, bindStatement, expectEnd } from './translate-query';

interface ImportWarning {
  readonly code: DiagnosticCode<'warning'>;
  readonly message: string;
  readonly gem?: string;
  readonly span?: Span;
}

export interface ImportedScript {
  /** The last one gives the last query's rows. */
  readonly gems: readonly GemDraft[];
  /** By gem id. */
  readonly comments: ReadonlyMap<string, string>;
  readonly parameters: ReadonlyMap<string, DataType>;
  /** The text of each statement that became no gem. */
  readonly leftOut: readonly string[];
  readonly warnings: readonly ImportWarning[];
}

type WithQuery = Extract<Heading, { kind: 'query' | 'view' | 'write' }>;

/** A statement's query as far as it was understood. */
interface Understood {
  readonly query?: Query;
  readonly obstacle?: Untranslatable;
  /** Those that are no CTE. */
  readonly tables: readonly TableAst[];
}

class Importer {
  readonly drafts: Drafts;
  readonly catalog: ScriptCatalog;
  readonly warnings: ImportWarning[] = [];
  readonly leftOut: string[] = [];
  /** The queries that keep their comments in their text. */
  readonly keptSpans: Span[] = [];
  /** The gem of the last query. */
  lastRef?: string;

  constructor(
    private readonly script: string,
    settings: ImportSettings,
  ) {
    this.drafts = new Drafts(settings.takenIds);
    this.catalog = new ScriptCatalog(settings, this.drafts);
  }

  add(statement: StatementText, staysSql: boolean): void {
    const { heading, query } = splitHeading(statement);
    if (heading.kind === 'drop') return this.catalog.define(heading.name);
    if (heading.kind === 'declare') this.catalog.declare(heading.name, heading.schema);
    if (heading.kind === 'declare' || heading.kind === 'other') return this.leaveOut(statement.span);
    if (heading.kind === 'view' && heading.ifNotExists && this.catalog.hasView(heading.name)) return;
    const result = this.addQuery(heading, query, statement.span, staysSql);
    if (heading.kind === 'view') this.catalog.define(heading.name, result);
    this.lastRef = heading.kind === 'write' ? this.addTarget(heading, result, statement.span) : result.ref;
  }

  private leaveOut(span: Span): void {
    const text = this.script.slice(span.start, span.end);
    this.leftOut.push(text);
    const start = text.split(/\s+/, 3).join(' ').slice(0, 60);
    this.warnings.push({
      code: 'import-unsupported',
      message: `The pipeline does not run "${start}…". Its text is kept in a note.`,
      span,
    });
  }

  private understand(text: StatementText, names: readonly string[] | undefined): Understood {
    const tokens = statementTokens([...text.tokens]);
    let tables: readonly TableAst[] | undefined;
    try {
      checkTokens(text);
      const ast = parseQuery(tokens);
      expectEnd(tokens);
      const read = new Set<number>();
      const table = (name: TableAst): Table => {
        read.add(name.span.start);
        return this.catalog.table(name);
      };
      tables = tokens.tables.filter(({ parts }) => !tokens.cteNames.some((name) => sameName(name, parts.join('.'))));
      const { semantics, parameters, declareParameter } = this.catalog;
      const query = withColumnNames(
        bindStatement(ast, { semantics, parameters, declareParameter, table }),
        names,
        text.span,
      );
      return { query, tables: tokens.tables.filter(({ span }) => read.has(span.start)) };
    } catch (error) {
      if (error instanceof Untranslatable) return { obstacle: error, tables: tables ?? guessTables(text.tokens) };
      throw error;
    }
  }

  private addQuery(heading: WithQuery, text: QueryText, statement: Span, staysSql: boolean): Table {
    const isPositional = heading.kind === 'write' && !heading.write.isByName;
    const names = isPositional
      ? this.catalog.columnsOf(heading.name)?.map(({ name }) => name)
      : 'columns' in heading
        ? heading.columns
        : undefined;
    const last = heading.kind === 'query' ? 'result' : heading.name[heading.name.length - 1];
    const name = heading.kind === 'write' ? `${word(last)}_rows` : last;
    const { query, obstacle, tables } = this.understand(text, names);
    if (query && !staysSql) return addQuery(query, name, this.drafts, this.catalog, statement.start);

    text.tokens.forEach((token, index) => {
      const isMarker =
        token.text === ':' && text.tokens[index + 1].kind === 'word' && text.tokens[index - 1]?.end !== token.start;
      if (isMarker) this.catalog.declareParameter(text.tokens[index + 1].text, STRING);
    });
    const kept = keptQuery(this.script, text, tables, this.catalog);
    const sql = names
      ? `SELECT * FROM (\n${kept.query}\n) AS renamed (${names.map(quoteName).join(', ')})`
      : kept.query;
    const { id } = this.drafts.add(name.replaceAll('.', '_'), 'SQLStatement', kept.inputs, { query: sql }, [
      statement.start,
    ]);
    this.drafts.keepName(id);
    this.keptSpans.push(text.span);
    if (obstacle && !staysSql) {
      const message = `${obstacle.what} cannot become gems, so its query stays SQL.`;
      this.warnings.push({ code: 'import-unsupported', message, gem: id, span: obstacle.span ?? statement });
    }
    return query ? { ref: id, schema: addQuery(query, name, new Drafts(), this.catalog).schema } : openTable(id);
  }

  private addTarget({ name, write, provider }: Extract<Heading, { kind: 'write' }>, rows: Table, span: Span): string {
    const { mode, partitionBy, creates, isByName } = write;
    const path = name.map((part) => (/^\w+$/.test(part) ? part : quoteName(part))).join('.');
    const config = {
      format: 'table',
      path,
      mode,
      ...(partitionBy && { partitionBy }),
      ...(creates && mode === 'overwrite' && { schemaChange: 'replace' }),
    };
    const { id } = this.drafts.add(`write_${word(name[name.length - 1])}`, 'Target', [rows.ref], config);
    const review = (message: string): void =>
      void this.warnings.push({ code: 'import-review', message, gem: id, span });
    if (!isByName && !this.catalog.columnsOf(name))
      review(`INSERT fills columns by position, and a Target by name. Give the columns the names that ${path} has.`);
    if (provider) review(`The Target creates ${path} in Spark's default format, which may not be ${provider}.`);
    // What is read of a table afterwards is these rows only if they are all that it holds.
    this.catalog.define(name, creates && mode !== 'ignore' ? rows : undefined);
    this.catalog.forget(name);
    return id;
  }
}

/** Throws `AnalysisError` for a script that Spark would refuse. */
export function importScript(script: string, settings: ImportSettings): ImportedScript {
  const { statements, comments } = splitScript(script);
  const importer = new Importer(script, settings);
  const last = statements.findLast((statement) =>
    ['query', 'view', 'write'].includes(splitHeading(statement).heading.kind),
  );
  if (!last) throw new AnalysisError('invalid-query', 'The script has no query.');
  for (const statement of statements) importer.add(statement, statement === last && !!settings.keepSql);

  const { drafts, catalog, warnings, leftOut, lastRef, keptSpans } = importer;
  const message = 'Its columns are not known, so they were taken from the script. Give it a sample file or a schema.';
  for (const gem of catalog.unknownTables) warnings.push({ code: 'import-review', message, gem });
  const stale = 'The script writes this table first, and the Source may not see those rows. Split the script in two.';
  for (const gem of catalog.rereadTables) warnings.push({ code: 'import-review', message: stale, gem });
  const isLast = ({ id }: GemDraft): number => Number(id === lastRef);
  const loose = comments.filter(({ start }) => !keptSpans.some((span) => span.start <= start && start < span.end));
  return {
    gems: drafts.gems.toSorted((first, second) => isLast(first) - isLast(second)),
    comments: commentsByGem(loose, drafts.gems),
    parameters: new Map([...catalog.parameters].map(([name, { type }]) => [name, type])),
    leftOut,
    warnings,
  };
}

/** The names of the tables that a script may read or write, so that their files can be read before it is imported. */
export function mentionedNames(script: string): Set<string> {
  const tokens = script.length > SQL_LIMITS.length ? [] : tokenize(script);
  return new Set(
    tokens
      .flatMap(({ kind, text }) => (kind === 'word' ? text : kind === 'quotedName' ? text.slice(1, -1) : []))
      .map((name) => name.toLowerCase()),
  );
}
