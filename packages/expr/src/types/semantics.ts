export type SparkVersion = '4' | '3.5';

/** The settings that decide what Spark computes. Whatever resolves or evaluates an expression takes them whole. */
export interface Semantics {
  readonly timeZone: string;
  readonly sparkVersion: SparkVersion;
  /** Whether an overflow or a bad cast is an error. The preview computes this mode alone. */
  readonly ansi: true;
}

/** Spark's semantics in a time zone. */
export function semanticsIn(timeZone: string, sparkVersion: SparkVersion = '4'): Semantics {
  return { timeZone, sparkVersion, ansi: true };
}
