import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDouble, formatFloat, nearestFloat } from './floating';

test.each([
  [100, '100.0'],
  [1e7, '1.0E7'],
  [0.0009, '9.0E-4'],
  [-0, '-0.0'],
  [5e-324, '4.9E-324'],
  [2e23, '1.9999999999999998E23'],
  [2 ** 63, '9.223372036854776E18'],
])('the double %d is spelled %s, as by Java 17', (value, text) => {
  expect(formatDouble(value)).toBe(text);
});

test.each([
  [0.1, '0.1'],
  [123456789, '1.23456792E8'],
  [2.2e-44, '2.24E-44'],
])('the float %d is spelled %s', (value, text) => {
  expect(formatFloat(Math.fround(value))).toBe(text);
});

test('every spelling reads back', () => {
  const property = fc.property(fc.double(), fc.float(), (double, float) => {
    expect(Number(formatDouble(double))).toBe(double);
    expect(nearestFloat(formatFloat(float))).toBe(float);
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('text just below a tie between two floats rounds down', () => {
  expect(nearestFloat('1.00000017881393432617187499')).toBe(1 + 2 ** -23);
});
