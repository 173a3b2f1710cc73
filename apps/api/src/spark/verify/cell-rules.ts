import { isFloating, type DataType } from '@gemline/expr';

type Cell = string | null;

/** How the cells of one column are compared. */
export interface CellRule {
  /** Cells that agree have the same key. */
  key(cell: Cell): Cell;
  agree(preview: Cell, spark: Cell): boolean;
}

/** Sums of doubles depend on the order of their terms, and the last digit of `exp` on the machine. */
const TOLERANCE = { double: 1e-9, float: 1e-6 };
/** A sum that is nearer to zero gets the tolerance of one of this size. */
const SMALLEST_SUM = 1e-3;
const FLOATING_NUMBER = /-?\d+\.\d+(?:E-?\d+)?/g;

export const NOT_COMPARED: CellRule = { key: () => null, agree: () => true };

/** The type itself, and every type inside it. */
export function typesIn(type: DataType): DataType[] {
  if (type.kind === 'array') return [type, ...typesIn(type.element)];
  if (type.kind === 'map') return [type, ...typesIn(type.key), ...typesIn(type.value)];
  return type.kind === 'struct' ? [type, ...type.fields.flatMap((field) => typesIn(field.type))] : [type];
}

function isClose(previewText: string, sparkText: string, tolerance: number, floor: number): boolean {
  const [preview, spark] = [Number(previewText), Number(sparkText)];
  // Two spellings of one number are a difference, and so are the two zeros.
  if (preview === spark) return previewText === sparkText;
  return Math.abs(preview - spark) <= tolerance * Math.max(Math.abs(preview), Math.abs(spark), floor);
}

/** Between two structs, arrays or maps, so that the parts of one stay together. */
const BETWEEN_NESTED = /(?<=[\]}]|null), (?=[[{]|null)/;

function sortedElements(cell: Cell, type: DataType): Cell {
  const isNested = type.kind === 'array' && typesIn(type.element).length > 1;
  return (
    cell &&
    cell
      .slice(1, -1)
      .split(isNested ? BETWEEN_NESTED : ', ')
      .sort()
      .join(', ')
  );
}

export interface CellOptions {
  /** The elements of an array may come in any order. */
  readonly anyElementOrder: boolean;
  /** Terms may have cancelled, which leaves an error that is large beside a result near zero. */
  readonly isSummed: boolean;
  /** Nothing above it may differ even in the last digit. */
  readonly isExact?: boolean;
}

export function cellRule(type: DataType, { anyElementOrder, isSummed, isExact }: CellOptions): CellRule {
  const normal = (cell: Cell): Cell => (anyElementOrder ? sortedElements(cell, type) : cell);
  const floating = typesIn(type).filter(isFloating);
  if (floating.length === 0 || isExact)
    return { key: normal, agree: (preview, spark) => normal(preview) === normal(spark) };

  const tolerance = floating.some(({ kind }) => kind === 'float') ? TOLERANCE.float : TOLERANCE.double;
  const key = (cell: Cell): Cell => normal(cell)?.replace(FLOATING_NUMBER, '#') ?? null;
  const numbers = (cell: Cell): string[] => normal(cell)?.match(FLOATING_NUMBER) ?? [];
  return {
    key,
    agree(preview, spark) {
      const others = numbers(spark);
      return (
        key(preview) === key(spark) &&
        numbers(preview).every((text, index) => isClose(text, others[index], tolerance, isSummed ? SMALLEST_SUM : 0))
      );
    },
  };
}
