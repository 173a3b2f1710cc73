import type { Value } from '../values/value';

/** Converts a value that is not null. Gives undefined where Spark's cast fails. */
export type Conversion = (value: never) => Value | undefined;
