import { descendantsOf, mapChildren, quoteName, toSql, type Expr } from '@gemline/expr/internal';
import { columnsIn, contains, labelOf, substitute, type Column, type Computed } from '../relations/columns';
import { freeName, word, type Drafts, type GemDraft } from './draft';

/** The output of a gem, and how the query's columns are found in it. */
export interface Frame {
  readonly ref: string;
  /** What the rows are, for the names of the gems below. */
  readonly subject: string;
  /** The gem's columns, in order. */
  readonly names: readonly string[];
  /** For each column of the query that the gem has, its name there. */
  readonly places: ReadonlyMap<string, string>;
  /** Columns that no gem computes yet. They read only those in `places`. */
  readonly waiting: readonly Computed[];
}

/** Renames the parameters of a lambda that would hide a column. */
function withFreeVariables(expr: Expr, columns: readonly string[]): Expr {
  const taken = [...columns, ...descendantsOf(expr).flatMap((node) => (node.kind === 'variable' ? node.name : []))];
  const rename = (node: Expr): Expr => {
    const isHiding = node.kind === 'variable' && freeName(node.name, columns) !== node.name;
    if (isHiding) return { ...node, name: freeName(node.name, taken) };
    if (node.kind !== 'lambda') return mapChildren(node, rename);
    return { ...node, parameters: node.parameters.map(rename) as typeof node.parameters, body: rename(node.body) };
  };
  return rename(expr);
}

/** Adds gems below frames. */
export class FrameWriter {
  /** Of what has been printed since the last gem was added. */
  private anchors: number[] = [];

  constructor(
    readonly drafts: Drafts,
    private readonly timeZone: string,
    /** How often each column is read. One that is not read is not computed. */
    readonly reads: ReadonlyMap<string, number>,
  ) {}

  isRead = ({ name }: Column): boolean => this.reads.has(name);

  /** `spell` gives the SQL of a column, and `names` are all that it may use. */
  print(expr: Expr, spell: (column: Column) => string, names: readonly string[]): string {
    const starts = descendantsOf(expr).flatMap(({ span }) => span?.start ?? []);
    if (starts.length > 0) this.anchors.push(starts.reduce((first, start) => Math.min(first, start)));
    const safe = contains(expr, ({ kind }) => kind === 'lambda') ? withFreeVariables(expr, names) : expr;
    return toSql(safe, this.timeZone, (node) => (node.kind === 'column' ? spell(node) : undefined));
  }

  sql(expr: Expr, frame: Frame): string {
    const names = columnsIn(expr).map((column) => placeOf(column, frame));
    return this.print(expr, (column) => quoteName(placeOf(column, frame)), names);
  }

  /** Gives the new gem's id. */
  add(name: string, type: string, inputs: readonly Frame[], config: GemDraft['config']): string {
    const { id } = this.drafts.add(
      name,
      type,
      inputs.map(({ ref }) => ref),
      config,
      this.anchors,
    );
    this.anchors = [];
    return id;
  }

  /** A gem that keeps its input's columns. */
  pass(frame: Frame, name: string, type: string, config: GemDraft['config']): Frame {
    return { ...frame, ref: this.add(name, type, [frame], config) };
  }

  /** A column that only renames another costs no gem. The others wait for the next gem that can compute them. */
  extend(given: Frame, outputs: readonly Computed[]): Frame {
    const needed = outputs.filter(({ column }) => this.isRead(column));
    const isWaiting = (frame: Frame, { name }: Column): boolean => !frame.places.has(name);
    // A second name for a waiting column takes its place, unless both are read.
    const isHandedOn = ({ expr }: Computed): boolean => expr.kind === 'column' && this.reads.get(expr.name) === 1;
    const mustSettle = needed.some(
      (output) => !isHandedOn(output) && columnsIn(output.expr).some((read) => isWaiting(given, read)),
    );
    const frame = mustSettle ? this.settle(given) : given;
    const places = new Map(frame.places);
    let waiting = [...frame.waiting];
    for (const { column, expr } of needed) {
      if (expr.kind === 'column' && expr.span) this.anchors.push(expr.span.start);
      const earlier = expr.kind === 'column' ? waiting.find((output) => output.column.name === expr.name) : undefined;
      if (earlier) waiting = waiting.map((output) => (output === earlier ? { column, expr: earlier.expr } : output));
      else if (expr.kind === 'column') places.set(column.name, placeOf(expr, frame));
      else waiting.push({ column, expr });
    }
    return { ...frame, places, waiting };
  }

  /** The frame with its waiting columns added. */
  settle(frame: Frame): Frame {
    if (frame.waiting.length === 0) return frame;
    const next = withColumns(
      frame,
      frame.waiting.map(({ column }) => column),
    );
    const steps = frame.waiting.map(({ column, expr }) => ({
      action: 'add',
      target: placeOf(column, next),
      expression: this.sql(expr, frame),
    }));
    return { ...next, ref: this.add(`with_${word(steps[0].target)}`, 'SchemaTransform', [frame], { steps }) };
  }

  /** A frame of just these columns in this order. They get their labels as names, unless `keepsNames`. */
  select(frame: Frame, columns: readonly Column[], keepsNames = false): Frame {
    const waiting = new Map(frame.waiting.map(({ column, expr }) => [column.name, expr]));
    const next = withColumns({ ...frame, names: [], places: new Map() }, columns);
    const current = columns.map(({ name }) => frame.places.get(name));
    const isSo = current.length === frame.names.length && frame.names.every((name, index) => name === current[index]);
    if (isSo && (keepsNames || frame.names.every((name, index) => name === next.names[index])))
      return { ...frame, waiting: [] };
    const rows = columns.map((column, index) => ({
      target: next.names[index],
      expression: this.sql(substitute(column, waiting), frame),
    }));
    return { ...next, ref: this.add(`${frame.subject}_columns`, 'Reformat', [frame], { columns: rows }) };
  }
}

export function placeOf(column: Column, { places }: Frame): string {
  const name = places.get(column.name);
  if (name === undefined) throw new Error(`The translation has lost the column ${labelOf(column)}.`);
  return name;
}

/** The frame with more columns at its end, each under a free name. */
export function withColumns(frame: Frame, columns: readonly Column[]): Frame {
  const [names, places] = [[...frame.names], new Map(frame.places)];
  const labels = columns.map(labelOf);
  for (const [index, column] of columns.entries()) {
    const label = labels[index].trim() === '' ? 'blank' : labels[index];
    const name = freeName(label, names) === label ? label : freeName(label, [...names, ...labels]);
    names.push(name);
    places.set(column.name, name);
  }
  return { ...frame, names, places, waiting: [] };
}

export function newFrame(ref: string, subject: string, columns: readonly Column[]): Frame {
  return withColumns({ ref, subject, names: [], places: new Map(), waiting: [] }, columns);
}
