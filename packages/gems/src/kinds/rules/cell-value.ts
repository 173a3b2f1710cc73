import {
  BIGINT,
  BOOLEAN,
  canCast,
  caster,
  DOUBLE,
  isIntegral,
  STRING,
  TRY_CAST_HINT,
  typeName,
  UnsupportedError,
  ValueError,
  type DataType,
  type Semantics,
  type Value,
} from '@gemline/expr/internal';
import { z } from 'zod';

export const cellConfig = z.union([z.null(), z.boolean(), z.number(), z.string()]);
export type Cell = z.infer<typeof cellConfig>;

type CellCast = (cell: unknown) => Value;

function mismatch(cell: unknown, type: DataType): ValueError {
  return new ValueError('invalid-cast', `${JSON.stringify(cell)} cannot be read as ${typeName(type)}.`);
}

function isRecord(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}

/** Spark casts no text to a nested type, so such a cell holds JSON. */
function nestedCast(type: DataType, read: (json: unknown) => Value | undefined): CellCast {
  return (cell) => {
    let json = cell;
    try {
      if (typeof cell === 'string') json = JSON.parse(cell);
    } catch {
      throw new ValueError(
        'invalid-cast',
        `A cell of type ${typeName(type)} holds JSON, and ${cell as string} is not.`,
      );
    }
    const value = json === null ? null : read(json);
    if (value === undefined) throw mismatch(cell, type);
    return value;
  };
}

function scalarCast(type: DataType, semantics: Semantics): CellCast {
  const casts = new Map<DataType, (value: Value) => Value>();
  const from = (source: DataType, value: Value, cell: unknown): Value => {
    if (!canCast(source, type)) throw mismatch(cell, type);
    const cast = casts.get(source) ?? caster(source, type, semantics);
    casts.set(source, cast);
    return cast(value);
  };
  return (cell) => {
    if (cell === null) return null;
    if (typeof cell === 'string') return from(STRING, cell, cell);
    if (typeof cell === 'boolean') return from(BOOLEAN, cell, cell);
    if (typeof cell !== 'number') throw mismatch(cell, type);
    if (Number.isSafeInteger(cell) && !Object.is(cell, -0)) return from(BIGINT, BigInt(cell), cell);
    if (isIntegral(type) && Number.isInteger(cell) && cell !== 0) {
      throw new ValueError('invalid-cast', `${cell} has more digits than a JSON number keeps. Write it in quotes.`);
    }
    // The digits as written, not those of the nearest double.
    return type.kind === 'decimal' || type.kind === 'string'
      ? from(STRING, String(cell), cell)
      : from(DOUBLE, cell, cell);
  };
}

/** Casts what a pipeline file holds to a Spark type. The cast throws `ValueError`. */
export function cellCast(type: DataType, semantics: Semantics): CellCast {
  switch (type.kind) {
    case 'array': {
      const element = cellCast(type.element, semantics);
      return nestedCast(type, (json) => (Array.isArray(json) ? json.map(element) : undefined));
    }
    case 'map': {
      const [key, value] = [cellCast(type.key, semantics), cellCast(type.value, semantics)];
      return nestedCast(type, (json) =>
        isRecord(json) ? { keys: Object.keys(json).map(key), values: Object.values(json).map(value) } : undefined,
      );
    }
    case 'struct': {
      const fields = type.fields.map((field) => ({ name: field.name, cast: cellCast(field.type, semantics) }));
      return nestedCast(type, (json) =>
        isRecord(json) && Object.keys(json).every((key) => fields.some(({ name }) => name === key))
          ? fields.map(({ name, cast }) => cast(Object.hasOwn(json, name) ? json[name] : null))
          : undefined,
      );
    }
    default:
      return scalarCast(type, semantics);
  }
}

/** The value, or the sentence that says why the cell has none. */
export function tryCell(cast: CellCast, cell: Cell): { value: Value } | { failure: string } {
  try {
    return { value: cast(cell) };
  } catch (error) {
    if (!(error instanceof ValueError || error instanceof UnsupportedError)) throw error;
    // A cell has no place for a cast.
    return { failure: error.message.replace(TRY_CAST_HINT, '') };
  }
}
