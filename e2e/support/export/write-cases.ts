import { pipelineSchema, type Pipeline } from '@gemline/gems';

const schema = ['id', 'year'].map((name) => ({ name, type: 'int' }));

function writing(from: object, ...targets: object[]): Pipeline {
  const source = { id: 'orders', type: 'Source', config: { schema, ...from } };
  const saves = targets.map((config, index) => ({ id: `save_${index}`, type: 'Target', inputs: ['orders'], config }));
  return pipelineSchema.parse({ version: 1, name: 'writing', gems: [source, ...saves] });
}

const FOLDER = { format: 'json', path: 's3://shop/orders' };
const DATABASE = { format: 'jdbc', options: { url: 'jdbc:postgresql://db/shop' } };

/** A job for each mix of the helpers that guard writes. They are for reading, and name places that do not exist. */
export const WRITE_CASES: readonly Pipeline[] = [
  writing(
    FOLDER,
    { format: 'parquet', path: 'out', mode: 'overwrite' },
    { format: 'table', path: 't', mode: 'overwrite' },
  ),
  writing(FOLDER, {
    format: 'table',
    path: 't',
    mode: 'overwrite',
    partitionBy: ['year'],
    overwritePartitions: 'written',
  }),
  writing(FOLDER, { format: 'table', path: 't', mode: 'append' }),
  writing({ ...DATABASE, path: 'orders' }, { format: 'table', path: 't', mode: 'overwrite' }),
  writing({ ...DATABASE, path: 'orders' }, { ...DATABASE, path: 'copy', mode: 'overwrite' }),
];
