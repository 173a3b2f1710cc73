import { columnValues } from '@gemline/runtime';
import { rolling, table } from 'arquero';
import { checksumOf } from '../cases/case';
import { MOVING_ROWS, type CalculationName, type WindowCase } from '../cases/window-cases';
import type { DataSet } from '../data';
import { timed } from '../measure';
import type { Engine } from './engine';
import { previewAfresh, tableOf } from './gemline';

const RUNNING: [number, number] = [-Infinity, 0];
const MOVING: [number, number] = [1 - MOVING_ROWS, 0];

/** Arquero has no range frames, and no decimals. */
const EXPRESSIONS: Partial<Record<CalculationName, string | object>> = {
  row_number: 'row_number()',
  rank: 'rank()',
  lag: 'lag(d.price)',
  'running sum': rolling('sum(d.quantity)', RUNNING),
  'moving average': rolling('mean(d.price)', MOVING),
  'moving maximum': rolling('max(d.price)', MOVING),
};

export async function arquero(data: DataSet): Promise<Engine<WindowCase>> {
  const { schema, columns } = tableOf(await previewAfresh([data]), data.name);
  const usable = schema.flatMap(({ name }, index) =>
    columns[index].storage === 'int64' ? [] : [[name, columnValues(columns[index])] as const],
  );
  const orders = table(new Map(usable));
  return {
    name: 'Arquero',
    async run({ calculation, shape, orderBy }) {
      const expression = EXPRESSIONS[calculation];
      if (!expression) return undefined;
      const { result, milliseconds } = await timed(() =>
        orders
          .groupby(...shape.partitionBy)
          .orderby(...orderBy)
          .derive({ result: expression }),
      );
      const [ids, results] = [result.column('id'), result.column('result')];
      return {
        milliseconds,
        checksum: () =>
          checksumOf(
            data.rowCount,
            (row) => ids?.at(row),
            (row) => results?.at(row),
          ),
      };
    },
    close() {},
  };
}
