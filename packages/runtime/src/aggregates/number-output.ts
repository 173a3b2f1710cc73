import type { DataType } from '@gemline/expr';
import type { Column } from '../columns/column';
import { doublesToInt64 } from '../columns/int64';
import { unlessFull } from '../columns/masks';

/** Results as doubles, which for a type of whole numbers must be exact. An output that is never set is null. */
export class NumberOutput {
  private readonly values: Float64Array;
  private readonly valid: Uint8Array;

  constructor(
    private readonly type: DataType,
    length: number,
  ) {
    this.values = new Float64Array(length);
    this.valid = new Uint8Array(length);
  }

  set(output: number, value: number): void {
    this.values[output] = value;
    this.valid[output] = 1;
  }

  /** Call it once: it reuses the memory. */
  finish(): { column: Column } {
    const { type, values } = this;
    const common = { type, length: values.length, valid: unlessFull(this.valid) };
    if (type.kind === 'double') return { column: { ...common, storage: 'float64', values } };
    if (type.kind === 'yearMonthInterval')
      return { column: { ...common, storage: 'int32', values: new Int32Array(values) } };
    return { column: { ...common, storage: 'int64', values: doublesToInt64(values) } };
  }
}
