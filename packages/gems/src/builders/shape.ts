import { columnReferences, tryParseExpression, type Ast } from '@gemline/expr';
import type { Family } from '../model/families';
import { snakeCase } from '../model/names';
import { EMPTY_PART, fillTemplate, matchTemplate, slotNames, type Slots } from './template';

/** What a slot of a template takes. `same` is a value like the subject's, and `column` is anything but most often a column. */
export interface SlotSpec {
  readonly label: string;
  readonly takes: Family | 'same' | 'any' | 'column';
  /** The SQL that it starts with. Without one it starts empty. */
  readonly initial?: string;
  /** The only values that make sense, as SQL by what they are called. */
  readonly choices?: Readonly<Record<string, string>>;
}

/** A way of writing something that a builder shows as controls. Its subject, most often a column, is the slot `:x`. */
export interface Shape {
  readonly label: string;
  readonly template: string;
  /** The subjects that it suits. Absent for all. */
  readonly families?: readonly Family[];
  readonly slots?: Readonly<Record<string, SlotSpec>>;
  /** The name offered for its result, where `x` between underscores stands for the subject's. */
  readonly name?: string;
  readonly help?: string;
}

export interface FilledShape {
  readonly shape: Shape;
  readonly slots: Slots;
}

/** The family of an expression's type, or undefined where that is not known. */
export type FamilyOfSql = (sql: string) => Family | undefined;

export function suits({ families }: Shape, family: Family | undefined): boolean {
  return family === undefined || families === undefined || families.includes(family);
}

export function subjectOf({ slots }: FilledShape): string {
  return slots.x?.[0] ?? EMPTY_PART;
}

export function slotSpec({ slots }: Shape, name: string): SlotSpec {
  return slots?.[name] ?? { label: name.startsWith('list') ? 'values' : name, takes: 'same' };
}

function fitsChoices({ shape, slots }: FilledShape): boolean {
  return Object.entries(slots).every(([name, [sql]]) => {
    const { choices } = slotSpec(shape, name);
    return !choices || Object.values(choices).includes(sql);
  });
}

/** The shape that says most about `ast`: of those that fit, the one that leaves the least to its slots. */
export function findShape(
  shapes: readonly Shape[],
  text: string,
  ast: Ast,
  familyOf: FamilyOfSql,
): FilledShape | undefined {
  const leftOver = ({ slots }: FilledShape): number => Object.values(slots).flat().join('').length;
  return shapes
    .flatMap((shape) => {
      const slots = matchTemplate(shape.template, text, ast);
      return slots ? { shape, slots } : [];
    })
    .filter((filled) => fitsChoices(filled) && (!filled.slots.x || suits(filled.shape, familyOf(subjectOf(filled)))))
    .toSorted((a, b) => leftOver(a) - leftOver(b))
    .at(0);
}

/** A shape that has just been chosen. It keeps the values of the one that it replaces, where they still make sense. */
export function startShape(shape: Shape, subject: string, earlier?: FilledShape): FilledShape {
  const start = (name: string): readonly string[] => {
    const spec = slotSpec(shape, name);
    const fresh = spec.initial ?? Object.values(spec.choices ?? {}).at(0) ?? EMPTY_PART;
    const kin = name === 'list' ? ['list', 'value'] : name === 'value' ? ['value', 'list'] : [name];
    const kept = kin.find(
      (other) => earlier?.slots[other] && !spec.choices && slotSpec(earlier.shape, other).takes === spec.takes,
    );
    return (kept && earlier?.slots[kept].slice(0, name.startsWith('list') ? undefined : 1)) || [fresh];
  };
  return {
    shape,
    slots: Object.fromEntries(slotNames(shape.template).map((name) => [name, name === 'x' ? [subject] : start(name)])),
  };
}

export function printShape({ shape, slots }: FilledShape): string {
  return fillTemplate(shape.template, slots);
}

/** The column that the SQL is, if it is no more than that. Empty for a part that has yet to be chosen. */
export function columnIn(sql: string): string | undefined {
  const ast = tryParseExpression(sql);
  return ast?.kind === 'name' ? ast.name : undefined;
}

/** Such as `total_amount`. */
export function offeredName(filled: FilledShape): string {
  const [column] = columnReferences(subjectOf(filled));
  return snakeCase((filled.shape.name ?? 'x').replace(/(?<![^_])x(?![^_])/, () => column?.name ?? ''));
}
