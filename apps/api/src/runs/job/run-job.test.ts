import { expect, it } from 'vitest';
import { progressIn, secretMask } from './run-job';

it('reads the progress bar', () => {
  expect(progressIn('[Stage 3:=====>      (2 + 2) / 8]')).toEqual({ step: 'Stage 3: 2 of 8 tasks', fraction: 0.25 });
  expect(progressIn('Stage 3 failed')).toBeUndefined();
});

it.each([
  ['each time', ['hunter2'], 'password=hunter2 hunter2', 'password=**** ****'],
  ['that begins with another', ['etl', 'etl-2024!'], 'etl:etl-2024!', '****:****'],
  ['of several lines', ['first line\r\n\nsecond line\n'], 'key: second line', 'key: ****'],
  ['in a JSON log', ['a"b\\c'], '{"msg": "a\\"b\\\\c"}', '{"msg": "****"}'],
  ['in a URI', ['open sesame'], 'file:/in/open%20sesame/a.csv', 'file:/in/****/a.csv'],
  ['and nothing else', [' ', 'a.c'], 'abc a.c', 'abc ****'],
])('hides a secret %s', (_how, secrets, line, masked) => {
  expect(secretMask(secrets)(line)).toBe(masked);
});
