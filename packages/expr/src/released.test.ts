import { expect, test } from 'vitest';
import { INT, STRING, TIMESTAMP, type CastExpr, type Frame, type LiteralExpr, type Scope } from './index';
import * as expr from './index';

const ZONE = '+01:00';
const ONE_O_CLOCK = '1970-01-01 01:00:00';
const scope: Scope = {
  schema: [{ name: 'id', type: INT }],
  placement: { kind: 'projection' },
  timeZone: ZONE,
  sparkVersion: '4',
  parameters: new Map(),
};
const int = (value: number): LiteralExpr => ({ kind: 'literal', type: INT, value });
const castOf = (value: string): CastExpr => ({
  kind: 'cast',
  mode: 'cast',
  type: TIMESTAMP,
  operand: { kind: 'literal', type: STRING, value },
});

test('a scope is given as schemas, a zone and a version', () => {
  expect(expr.resolveExpression(`TIMESTAMP '${ONE_O_CLOCK}'`, scope).expr).toMatchObject({ value: 0n });
  expect(expr.resolveCondition('left.id = right.id', { ...scope, rightSchema: scope.schema }).expr).toMatchObject({
    args: [{ side: 'left' }, { side: 'right' }],
  });
  expect(expr.resolveCondition('id', scope).problems).toMatchObject([{ code: 'type-mismatch' }]);
  expect(
    expr.resolveExpression('try_make_timestamp(1, 1, 1, 1, 1, 1)', { ...scope, sparkVersion: '3.5' }).problems,
  ).toMatchObject([{ code: 'function-unavailable' }]);
});

test('casts and constants take a zone', () => {
  expect(expr.caster(STRING, TIMESTAMP, ZONE)(ONE_O_CLOCK)).toBe(0n);
  expect([ONE_O_CLOCK, 'x'].map(expr.tryCaster(STRING, TIMESTAMP, ZONE))).toEqual([0n, null]);
  expect(expr.bindCast(castOf(ONE_O_CLOCK), ZONE)(ONE_O_CLOCK)).toBe(0n);
  expect(expr.foldConstant(castOf(ONE_O_CLOCK), ZONE)?.value).toBe(0n);
  expect(expr.foldConstant(castOf('x'), ZONE)).toBeUndefined();
  expect(() => expr.foldOrRefuse(castOf('x'), ZONE)).toThrow('cannot be read as timestamp');
});

test('calls are typed with a zone alone', () => {
  const args = [int(15), int(-1)];
  expect(expr.buildCall('round', args, ZONE).type).toEqual(INT);
  expect(
    expr.findFunction('round')?.typing(args, { name: 'round', timeZone: ZONE, lambda: () => int(0) }).type,
  ).toEqual(INT);
});

test('arithmetic and frames take no settings', () => {
  expect(expr.bindArithmetic('-', INT, INT, INT)(5 as never, 3 as never)).toBe(2);
  expect(() => expr.bindNegative(INT)(-(2 ** 31) as never)).toThrow(
    'With the other sign, -2147483648 does not fit int.',
  );
  const frame: Frame = {
    type: 'rows',
    start: { kind: 'preceding', offset: int(1) },
    end: { kind: 'preceding', offset: int(2) },
  };
  expect(expr.checkFrame(frame, [])).toMatchObject([{ message: 'The frame starts after it ends.' }]);
});
