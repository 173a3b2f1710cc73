import { isNumeric, typeName } from '@gemline/expr';
import type { Choice, SourceIssue } from '@gemline/gems';
import { quoted } from '../excerpt';
import { hasDateShape } from './date-spellings';
import { looksLikeNumber, spellingsOf } from './spellings';

const TEXTS_TRIED = 1000;
const MOST_NULL_VALUES = 5;
/** Such as $12, 12 kg, 5%, (7.25), 7.25- and −7.25. */
const DECORATED_NUMBER =
  /^[(−-]?(?:\p{Sc}|[A-Z]{3} )? ?[−-]?\p{Nd}[\p{Nd}.,' ]{0,30}(?:\s?[%\p{Sc}]|\s?°?[\p{L}/²³]{1,5})?[)-]?$/u;

/** Leading zeros and country codes mark identifiers, which are meant to stay text. */
const IDENTIFIER = /^(?:0|\+\d{6})\d+$/;

export const KEEP_AS_TEXT: Choice = { label: 'Keep it as text', column: { type: 'string' } };

/** Where a text first stands, such as "line 4". */
export type PlaceOf = (text: string) => string;

function mixedValues(
  name: string,
  texts: readonly string[],
  kind: 'numbers' | 'dates',
  placeOf: PlaceOf,
): SourceIssue | undefined {
  const fits =
    kind === 'numbers' ? (text: string): boolean => looksLikeNumber(text) && !IDENTIFIER.test(text) : hasDateShape;
  const tried = texts.slice(0, TEXTS_TRIED);
  if (tried.filter(fits).length < tried.length / 2) return undefined;
  const odd = texts.filter((text) => !fits(text));
  if (kind === 'numbers' && odd.some((text) => IDENTIFIER.test(text))) return undefined;

  const issue = { severity: 'warning', code: 'mixed-values', choices: [KEEP_AS_TEXT] } as const;
  if (odd.length === 0) {
    const examples = tried.slice(0, 3).map(quoted).join(', ');
    return {
      ...issue,
      message: `${name} is read as text: it looks like ${kind}, such as ${examples}, but no one spelling fits them all.`,
    };
  }
  const message = `${name} is read as text: it mostly holds ${kind}, but ${placeOf(odd[0])} has ${quoted(odd[0])}.`;
  const [spelling, other] = odd.length <= MOST_NULL_VALUES ? spellingsOf(texts.filter(fits)) : [];
  if (!spelling || other) return { ...issue, message };
  const type = typeName(spelling.type);
  const label = `Read it as ${type}, with null for ${odd.map(quoted).join(', ')}`;
  return {
    ...issue,
    message,
    choices: [{ label, column: { type, format: spelling.format, nullValues: odd } }, KEEP_AS_TEXT],
  };
}

/** Numbers in quotes, as JSON files often have them. Spark takes them for text, and so do we. */
function quotedNumbers(name: string, texts: readonly string[]): SourceIssue | undefined {
  const [spelling, other] = spellingsOf(texts);
  if (!spelling || other || !isNumeric(spelling.type)) return undefined;
  const type = typeName(spelling.type);
  const message = `${name} is read as text, because the file stores its numbers as text, such as ${quoted(texts[0])}.`;
  const choices = [{ label: `Read it as ${type}`, column: { type, format: spelling.format } }];
  return { severity: 'info', code: 'mixed-values', message, choices };
}

/** Says why a column that nearly holds numbers or dates stays text. */
export function whyText(name: string, texts: readonly string[], placeOf: PlaceOf): SourceIssue | undefined {
  if (texts.length === 0) return undefined;
  const mixed =
    quotedNumbers(name, texts) ??
    mixedValues(name, texts, 'numbers', placeOf) ??
    mixedValues(name, texts, 'dates', placeOf);
  if (mixed) return mixed;
  const example =
    texts.every((text) => DECORATED_NUMBER.test(text)) && texts.find((text) => /[^\d.,' -]|-$/.test(text));
  if (!example) return undefined;
  const message = `${name} is read as text, because its numbers have a unit or a symbol: ${placeOf(example)} has ${quoted(example)}. Remove that with regexp_replace in a Reformat, and cast the rest.`;
  return { severity: 'info', code: 'mixed-values', message };
}

/** Spaces inside quotes may be meant, so they are kept. */
export function paddingHint(name: string, padded: string, placeOf: PlaceOf): SourceIssue {
  const message = `${name} has spaces inside the quotes around some values, which are kept: ${placeOf(padded)} has ${quoted(padded)}.`;
  const choices = [{ label: 'Trim the spaces', column: { trim: true } }];
  return { severity: 'info', code: 'padded-values', message, choices };
}

export function damageHint(name: string, damaged: string, placeOf: PlaceOf): SourceIssue {
  const message = `${name} holds bytes that are not valid in the file's encoding, shown as �: ${placeOf(damaged)} has ${quoted(damaged)}.`;
  return { severity: 'warning', code: 'invalid-encoding', message };
}
