import { STRING, type DataType } from '@gemline/expr';
import { declaredType, sameName, type SourceColumn } from '@gemline/gems';
import { buildColumn } from '../columns/build-column';
import type { Column } from '../columns/column';
import type { Part } from './files/list-parts';
import { SourceError } from './source-error';
import { convertColumn } from './values/convert-column';
import { spellingsOf } from './values/spellings';

/** The names in folders such as `year=2024`, which must be the same above every file. */
export function partitionNames(parts: readonly Part[]): string[] {
  const namesOf = ({ partitions }: Part): string[] => partitions.map(([name]) => name);
  const odd = parts.find((part) => !sameName(namesOf(part).join('/'), namesOf(parts[0]).join('/')));
  if (!odd) return namesOf(parts[0]);
  const message = `${parts[0].path} and ${odd.path} are not in the same kinds of partition folder, so Spark cannot read them together.`;
  throw new SourceError('unreadable-file', message);
}

/** As Spark infers it: month=01 is the number 1, and true is text. */
function inferredType(texts: readonly string[]): DataType {
  const [spelling] = spellingsOf(texts.map((text) => text.replace(/^0+(?=\d+$)/, '')));
  return !spelling || spelling.format || spelling.type.kind === 'boolean' ? STRING : spelling.type;
}

/** One row for each part. */
export function partitionColumn(
  parts: readonly Part[],
  index: number,
  declared: SourceColumn,
  timeZone: string,
): Column {
  const texts = parts.map(({ partitions }) => partitions[index][1]);
  const type = declaredType(declared) ?? inferredType(texts.filter((text) => text !== null));
  const column = buildColumn(STRING, texts.length, (part) => texts[part]);
  return convertColumn(column, { name: declared.name, type }, timeZone, (part) => {
    throw new SourceError(
      'invalid-values',
      `The folder of ${parts[part].path} does not fit the type of ${declared.name}.`,
    );
  });
}
