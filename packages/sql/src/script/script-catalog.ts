import {
  sameName,
  STRING,
  UNKNOWN,
  type DataType,
  type Field,
  type LiteralExpr,
  type Schema,
  type Semantics,
} from '@gemline/expr/internal';
import type { Catalog, Table } from '../bind/environment';
import { word, type Drafts } from '../emit/draft';
import type { Upstream } from '../relations/relation';
import type { TableAst } from '../syntax/query-ast';

/** A Source for a table's name. Without a `schema`, its columns are unknown. */
export interface FoundTable {
  readonly config: Record<string, unknown>;
  readonly schema?: Schema;
}

export interface ImportSettings {
  readonly semantics: Semantics;
  /** `declared` are the columns that the script's own CREATE TABLE lists. */
  findTable(name: readonly string[], declared: Schema | undefined): FoundTable;
  /** Gems that exist already. A script reads one by its name. */
  readonly present?: readonly Upstream[];
  /** The ids that new gems must leave free. */
  readonly takenIds?: readonly string[];
  /** The last query stays in one SQLStatement. */
  readonly keepSql?: boolean;
}

const PARAMETER_KINDS = ['int', 'bigint', 'double', 'decimal', 'boolean', 'date', 'timestamp'];

/** Has the columns that the script reads of it. */
export function openTable(ref: string): Table {
  const schema: Field[] = [];
  return { ref, schema, learn: (name) => void schema.push({ name, type: UNKNOWN }) };
}

const keyOf = (name: readonly string[]): string => name.join('.').toLowerCase();

/** The views that a script has defined so far, and a Source for each other table that it reads. */
export class ScriptCatalog implements Catalog {
  readonly semantics: Semantics;
  readonly parameters = new Map<string, LiteralExpr>();
  readonly declared = new Map<string, Schema>();
  /** The ids of the Sources whose columns are unknown. */
  readonly unknownTables: string[] = [];
  /** The ids of the Sources of tables that an earlier statement writes. */
  readonly rereadTables: string[] = [];
  private readonly written = new Set<string>();
  private readonly views = new Map<string, Table>();
  private readonly sources = new Map<string, Table>();

  constructor(
    private readonly settings: ImportSettings,
    private readonly drafts: Drafts,
  ) {
    this.semantics = settings.semantics;
    for (const gem of settings.present ?? []) this.define([gem.ref], gem);
  }

  declareParameter = (name: string, type: DataType): void => {
    if ([...this.parameters.keys()].some((known) => sameName(known, name))) return;
    this.parameters.set(name, {
      kind: 'literal',
      type: PARAMETER_KINDS.includes(type.kind) ? type : STRING,
      value: null,
    });
  };

  hasView(name: readonly string[]): boolean {
    return this.views.has(keyOf(name));
  }

  /** Without a `view`, it is dropped. */
  define(name: readonly string[], view?: Table): void {
    if (view) this.views.set(keyOf(name), view);
    else this.views.delete(keyOf(name));
  }

  /** The table has been written, so whatever reads it later needs a Source of its own. */
  forget(name: readonly string[]): void {
    this.sources.delete(keyOf(name));
    this.written.add(keyOf(name));
  }

  declare(name: readonly string[], schema: Schema): void {
    this.declared.set(keyOf(name), schema);
  }

  columnsOf(name: readonly string[]): Schema | undefined {
    return this.views.get(keyOf(name))?.schema ?? this.settings.findTable(name, this.declared.get(keyOf(name))).schema;
  }

  table({ parts }: Pick<TableAst, 'parts'>): Table {
    const key = keyOf(parts);
    const known = this.views.get(key) ?? this.sources.get(key);
    if (known) return known;
    const { config, schema } = this.settings.findTable(parts, this.declared.get(key));
    const last = parts[parts.length - 1];
    const { id } = this.drafts.add(/^\w+$/.test(last) ? last : word(last), 'Source', [], config);
    this.drafts.keepName(id);
    if (this.written.has(key)) this.rereadTables.push(id);
    if (!schema) this.unknownTables.push(id);
    const table = schema ? { ref: id, schema } : openTable(id);
    this.sources.set(key, table);
    return table;
  }
}
