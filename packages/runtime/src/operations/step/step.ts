import { descendantsOf, UnsupportedError, unsupportedReason, ValueError, type Expr } from '@gemline/expr';
import type { ConfigPath, Finding, NamedExpr, PlacedExpr } from '@gemline/gems';
import { columnNamed, type Column, type Table } from '../../columns';
import type { ComputeContext } from '../../compute/compute-scalar';
import { RowError } from '../../errors/row-error';
import { computeColumn } from '../../windows/run-window';
import { describeRow } from './describe-row';

/** What one operation works with. */
export interface Step extends ComputeContext {
  /** A column that came out unavailable, for a reason that nobody has given yet. */
  reportUnsupported(reason: string, path?: ConfigPath): void;
  /** Lets a cancel be heard, and throws if there was one. */
  pause(): Promise<void>;
}

/** Spark would fail on this data. */
export class StepFailure extends Error {
  constructor(readonly finding: Finding) {
    super(finding.message);
  }
}

/** Turns a failure on data into a `StepFailure` that points at the config field. `where` names the failing row. */
export function placed<Result>(
  path: ConfigPath | undefined,
  where: (row: number) => string,
  compute: () => Result,
): Result {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RowError) {
      const { code, message, row, span } = error;
      throw new StepFailure({
        severity: 'error',
        code,
        message: `Spark would fail on ${where(row)}: ${message}`,
        path,
        span: path && span,
      });
    }
    if (!(error instanceof ValueError)) throw error;
    throw new StepFailure({ severity: 'error', code: error.code, message: `Spark would fail: ${error.message}`, path });
  }
}

/** A column that the operation cannot do without. Throws `UnsupportedError` if it is unavailable. */
export function requiredColumn({ expr, path }: PlacedExpr, table: Table, step: Step): Column {
  const where = (row: number): string => describeRow(expr, table, row, step.environment.timeZone);
  const column = placed(path, where, () => computeColumn(expr, table, step));
  if (column.storage === 'unavailable') throw new UnsupportedError(column.reason);
  return column;
}

/** The reason that the analysis or an earlier gem has already given for not previewing an expression. */
function knownReason(expr: Expr, tables: readonly Table[]): string | undefined {
  for (const node of descendantsOf(expr)) {
    const reason = unsupportedReason(node);
    if (reason !== undefined) return reason;
    const column = node.kind === 'column' ? columnNamed(tables[node.side === 'right' ? 1 : 0], node.name) : undefined;
    if (column?.storage === 'unavailable') return column.reason;
  }
  return undefined;
}

/** An output column, which is unavailable if it must be. The other columns still run. `tables` are the step's inputs. */
export function optionalColumn(
  { expr, path }: NamedExpr,
  tables: readonly Table[],
  length: number,
  step: Step,
  compute: () => Column,
): Column {
  let reason = knownReason(expr, tables);
  if (reason === undefined) {
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw error;
      step.reportUnsupported((reason = error.message), path);
    }
  }
  return { storage: 'unavailable', type: expr.type, length, reason };
}
