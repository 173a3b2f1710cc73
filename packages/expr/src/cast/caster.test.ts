import { expect, test } from 'vitest';
import { decimalType, STRING } from '../types/data-type';
import { semanticsIn } from '../types/semantics';
import { caster } from './caster';

const toDecimal = caster(STRING, decimalType(10, 2), semanticsIn('UTC'));

test('a huge exponent is not multiplied out', () => {
  expect(() => toDecimal('1e999999999')).toThrow("'1e999999999' cannot be read as decimal(10,2).");
  expect(toDecimal('1e-999999999')).toBe(0n);
});

test('a message shows the first 80 characters of a value', () => {
  expect(() => toDecimal('x'.repeat(81))).toThrow(`'${'x'.repeat(80)}…' cannot be read`);
});
