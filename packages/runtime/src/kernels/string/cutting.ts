import { MAX_INT, ValueError } from '@gemline/expr';
import { characterCount, sliceCharacters } from '../define/code-points';

/** Position 0 is taken as 1. A negative position before the start uses up some of the length. */
export function substring(text: string, position: number, length = MAX_INT): string {
  const start = position < 0 ? characterCount(text) + position : Math.max(position - 1, 0);
  return sliceCharacters(text, Math.max(start, 0), Math.max(start + length, 0));
}

export function overlay(text: string, replacement: string, position: number, length = -1): string {
  const covered = length < 0 ? characterCount(replacement) : length;
  return substring(text, 1, (position - 1) | 0) + replacement + substring(text, (position + covered) | 0);
}

/** Delimiters may overlap. */
export function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === '' || count === 0) return '';
  let found = count > 0 ? -1 : text.length;
  for (let remaining = Math.abs(count); remaining > 0; remaining--) {
    if (count < 0 && found === 0) return text;
    found = count > 0 ? text.indexOf(delimiter, found + 1) : text.lastIndexOf(delimiter, found - 1);
    if (found < 0) return text;
  }
  return count > 0 ? text.slice(0, found) : text.slice(found + delimiter.length);
}

export function splitPart(text: string, delimiter: string, part: number): string {
  if (part === 0) throw new ValueError('invalid-index', 'There is no part 0. The first is 1, and the last is -1.');
  return (delimiter === '' ? [text] : text.split(delimiter)).at(part > 0 ? part - 1 : part) ?? '';
}

/** By default only spaces go, not tabs or line breaks. */
export function trim(ends: 'start' | 'end' | 'both', text: string, unwanted = ' '): string {
  const characters = unwanted === ' ' ? text : Array.from(text);
  let start = 0;
  let end = characters.length;
  while (ends !== 'end' && start < end && unwanted.includes(characters[start])) start++;
  while (ends !== 'start' && end > start && unwanted.includes(characters[end - 1])) end--;
  return characters === text ? text.slice(start, end) : sliceCharacters(text, start, end);
}

export function trimSpaces(text: string): string {
  return trim('both', text);
}
