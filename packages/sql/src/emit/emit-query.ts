import { MAX_INT, typeSql } from '@gemline/expr/internal';
import { columnsIn, labelOf, newColumn, type Column } from '../relations/columns';
import { allOf } from '../relations/conditions';
import type { Definition, Query, Relation, RelationOf } from '../relations/relation';
import { inputsOf, nodesOf } from '../relations/walk';
import { placeConditions } from '../rewrite/place-conditions';
import { freeName, word, type Drafts } from './draft';
import { emitAggregate, withResultsMerged } from './emit-aggregate';
import { emitJoin } from './emit-join';
import { emitWindows, orderConfig } from './emit-window';
import { FrameWriter, newFrame, placeOf, withColumns, type Frame } from './frame';
import { countReads } from './reads';

/** As many as a SetOperation takes. */
const MOST_INPUTS = 64;

export interface Destination {
  readonly drafts: Drafts;
  readonly timeZone: string;
  /** The CTEs that are gems already. */
  readonly definitions: Map<Definition, Pick<Frame, 'ref' | 'names'>>;
}

class Emitter {
  readonly writer: FrameWriter;
  private readonly frames = new Map<Relation, Frame>();
  private readonly shared: ReadonlySet<Relation>;
  private readonly reads: Map<string, number>;

  constructor(
    query: Query,
    private readonly destination: Destination,
  ) {
    this.reads = countReads(query);
    this.writer = new FrameWriter(destination.drafts, destination.timeZone, this.reads);
    const seen = new Set<Relation>();
    this.shared = new Set(
      nodesOf(query.relation)
        .flatMap(inputsOf)
        .filter((input) => seen.has(input) || !seen.add(input)),
    );
  }

  emit(relation: Relation): Frame {
    if (!this.shared.has(relation)) return this.emitNode(relation);
    const frame = this.frames.get(relation) ?? this.writer.settle(this.emitNode(relation));
    this.destination.drafts.keepName(frame.ref);
    this.frames.set(relation, frame);
    return frame;
  }

  private settled(relation: Relation): Frame {
    return this.writer.settle(this.emit(relation));
  }

  private emitNode(node: Relation): Frame {
    const { writer } = this;
    switch (node.kind) {
      case 'read':
        return this.read(node);
      case 'values':
        return this.values(node, node.columns);
      case 'sequence': {
        const config = { column: 'id', start: `${node.start}L`, stop: `${node.stop}L`, step: `${node.step}L` };
        return newFrame(writer.add('range', 'Sequence', [], config), 'range', [node.column]);
      }
      case 'extend': {
        const merged = this.shared.has(node.input) ? node : withResultsMerged(node, this.reads);
        return writer.extend(this.emit(merged.input), merged.outputs);
      }
      case 'named':
        return this.named(node);
      case 'window':
        return emitWindows(node.outputs, this.settled(node.input), writer);
      case 'aggregate':
        return emitAggregate(node, this.emit(node.input), writer);
      case 'join':
        return emitJoin(node, this.settled(node.left), this.settled(node.right), writer);
      case 'setOperation':
        return this.setOperation(node);
      case 'generate':
        return this.generate(node);
      case 'unpivot':
        return this.unpivot(node);
      default:
        return this.rowsChanged(node, this.settled(node.input));
    }
  }

  private rowsChanged(
    node: RelationOf<'filter' | 'check' | 'sort' | 'limit' | 'sample' | 'repartition'>,
    input: Frame,
  ): Frame {
    const { writer } = this;
    switch (node.kind) {
      case 'filter': {
        const condition = allOf(node.terms);
        const [column] = columnsIn(condition);
        const name = column ? `where_${word(placeOf(column, input))}` : `${input.subject}_kept`;
        return writer.pass(input, name, 'Filter', { condition: writer.sql(condition, input) });
      }
      case 'check': {
        const checks = [{ rule: 'condition', condition: writer.sql(node.condition, input) }];
        return writer.pass(input, 'at_most_one_row', 'DataQualityCheck', { checks, onFailure: 'stop' });
      }
      case 'sort':
        return writer.pass(input, 'sorted', 'OrderBy', { orderBy: orderConfig(node.keys, input, writer) });
      case 'limit': {
        const { offset, count = MAX_INT - offset } = node;
        return writer.pass(input, offset > 0 ? `after_${offset}` : `first_${count}`, 'Limit', {
          count,
          ...(offset > 0 && { offset }),
        });
      }
      case 'sample':
        return writer.pass(input, `${input.subject}_sample`, 'SampleRows', {
          fraction: node.fraction,
          seed: node.seed,
        });
      case 'repartition':
        return writer.pass(input, 'distributed', 'Repartition', {
          method: 'hash',
          keys: node.keys.map((key) => writer.sql(key, input)),
        });
    }
  }

  private read({ source, columns, name, isOpen }: RelationOf<'read'>): Frame {
    const { definitions } = this.destination;
    let output: Pick<Frame, 'ref' | 'names'>;
    if ('query' in source) {
      output = definitions.get(source) ?? emitQuery(source.query, source.name, this.destination, source.span.start);
      definitions.set(source, output);
    } else output = { ref: source.ref, names: source.schema.map((field) => field.name) };
    const places = new Map(columns.map((column, index) => [column.name, output.names[index]]));
    const frame = { ref: output.ref, names: output.names, subject: word(name), places, waiting: [] };
    const read = columns.filter(this.writer.isRead);
    // The columns that are not known must not reach a gem whose result they would change.
    if (!isOpen) return frame;
    const marker = newColumn('one', { kind: 'int' });
    const waiting = [{ column: marker, expr: { kind: 'literal', type: marker.type, value: 1 } as const }];
    return this.writer.select({ ...frame, names: [], waiting }, read.length > 0 ? read : [marker]);
  }

  /** `named` are the columns whose labels the Table takes. */
  private values({ columns, rows, span }: RelationOf<'values'>, named: readonly Column[]): Frame {
    const { names } = newFrame('', '', named);
    const config = { columns: columns.map(({ type }, index) => ({ name: names[index], type: typeSql(type) })), rows };
    const { id } = this.destination.drafts.add('rows', 'Table', [], config, span ? [span.start] : []);
    return {
      ref: id,
      subject: 'rows',
      names,
      places: new Map(columns.map(({ name }, index) => [name, names[index]])),
      waiting: [],
    };
  }

  private named({ name, input, columns }: RelationOf<'named'>): Frame {
    const { writer } = this;
    const renames =
      input.kind === 'extend' && input.input.kind === 'values' && input.outputs.length === input.input.columns.length;
    const isTable =
      renames &&
      input.outputs.every(({ expr }, index) => expr === (input.input as RelationOf<'values'>).columns[index]);
    let frame = isTable
      ? writer.extend(
          this.values(
            input.input as RelationOf<'values'>,
            input.outputs.map(({ column }) => column),
          ),
          input.outputs,
        )
      : this.emit(input);
    const read = columns?.filter(writer.isRead) ?? [];
    if (read.length > 0 && (frame.waiting.length > 0 || name === undefined)) frame = writer.select(frame, read);
    return name === undefined
      ? frame
      : { ...frame, ref: this.destination.drafts.name(frame.ref, word(name)), subject: word(name) };
  }

  private setOperation({ operation, isDistinct, inputs, columns }: RelationOf<'setOperation'>): Frame {
    const frames = inputs.map((input, index) =>
      this.writer.select(this.emit(input.relation), input.columns, index > 0),
    );
    const config = { operation, match: 'position', distinct: isDistinct };
    while (frames.length > 1) {
      const batch = frames.splice(0, MOST_INPUTS);
      frames.unshift({
        ...batch[0],
        ref: this.writer.add(isDistinct ? operation : `${operation}_all`, 'SetOperation', batch, config),
      });
    }
    const [frame] = frames;
    return { ...frame, places: new Map(columns.map(({ name }, index) => [name, frame.names[index]])) };
  }

  /** FlattenSchema replaces its column, so it gets a copy. */
  private generate({ input, collection, columns, isOuter, hasPosition }: RelationOf<'generate'>): Frame {
    const before = this.settled(input);
    const suffixes = [
      ...(hasPosition ? ['_position'] : []),
      ...(collection.type.kind === 'map' ? ['_key', '_value'] : ['']),
    ];
    const stems = before.names.map((name) => name.replace(/_(?:position|key|value)$/i, ''));
    const copy = newColumn(freeName('item', [...before.names, ...stems]), collection.type);
    const frame = this.writer.settle({ ...before, waiting: [{ column: copy, expr: collection }] });
    const added = suffixes.map((suffix) => labelOf(copy) + suffix);
    const steps = [{ column: labelOf(copy), keepEmpty: isOuter, position: hasPosition, keepStructs: true }];
    const places = new Map([...before.places, ...columns.map(({ name }, index) => [name, added[index]] as const)]);
    return {
      ...this.writer.pass(frame, 'exploded', 'FlattenSchema', { steps }),
      names: [...before.names, ...added],
      places,
    };
  }

  private unpivot({ input, ids, values, columns }: RelationOf<'unpivot'>): Frame {
    const { writer } = this;
    const source = writer.extend(this.emit(input), values);
    const wide = writer.select(source, [...ids, ...values.map(({ column }) => column)]);
    const frame = withColumns({ ...wide, names: wide.names.slice(0, ids.length) }, columns);
    const [nameColumn, valueColumn] = frame.names.slice(ids.length);
    const config = { columns: wide.names.slice(ids.length), nameColumn, valueColumn };
    return { ...frame, ref: writer.add('unpivoted', 'Unpivot', [wide], config) };
  }
}

/** Adds the gems of a query. The last of them gives exactly its columns, and gets `name` unless it has one. */
export function emitQuery(
  { relation, columns }: Query,
  name: string,
  destination: Destination,
  anchor?: number,
): Frame {
  const query = { relation: placeConditions(relation), columns };
  const emitter = new Emitter(query, destination);
  const frame = emitter.writer.select(emitter.emit(query.relation), columns);
  const ref = destination.drafts.name(frame.ref, name.replaceAll('.', '_'), anchor);
  destination.drafts.keepName(ref);
  return { ...frame, ref };
}
