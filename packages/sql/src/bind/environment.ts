import type { DataType, Expr, LiteralExpr, Semantics } from '@gemline/expr/internal';
import type { Query, Upstream } from '../relations/relation';
import type { TableAst } from '../syntax/query-ast';
import type { From } from './names';

export interface Table extends Upstream {
  /** Only if its columns are not known. */
  learn?(name: string): void;
}

/** What a query is translated for: the pipeline's settings, and the tables in reach. */
export interface Catalog {
  readonly semantics: Semantics;
  readonly parameters: ReadonlyMap<string, LiteralExpr>;
  /** Where a parameter may be new, this adds it. `type` is that of what it is compared with. */
  declareParameter?(name: string, type: DataType): void;
  /** Throws `AnalysisError` if there is none. */
  table(ast: TableAst): Table;
}

export interface Environment {
  readonly catalog: Catalog;
  /** By lower-case name. Each call gives columns of its own. */
  readonly ctes: ReadonlyMap<string, () => Query>;
  /** The query right around a subquery. Spark looks no further out. */
  readonly outer?: From;
  /** For a column that stands for an aggregate of the outer query, that aggregate. */
  readonly outerAggregates: Map<string, Expr>;
  /** Shared by the statement. A CTE that reads an outer query is bound for each use, which can multiply. */
  readonly work: { selects: number };
}
