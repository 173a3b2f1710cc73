import { tableGem, type Trial } from '../trial';
import { GEM_CONFIGS } from './gem-configs';
import type { Random } from './random';
import { ALL_TYPES, randomTable, type TableConfig } from './tables';
import { Workbench } from './workbench';

const GEMS = 4;
const TWO_INPUTS = ['Join', 'SetOperation', 'Lookup', 'CompareColumns', 'FuzzyMatch'];

/** The same columns, and rows of which some are the first table's too, so that joins and set operations find matches. */
function siblingTable(random: Random, { columns, rows }: TableConfig): TableConfig {
  const fresh = randomTable(
    random,
    columns.slice(2).map(({ type }) => type),
  ).rows.slice(0, 3);
  return { columns, rows: [...random.some(rows, 0, 3), ...random.some(rows, 0, 2), ...fresh] };
}

/** The other gems, on a table or on each other's output. */
export async function gemTrial(random: Random): Promise<Trial> {
  const bench = new Workbench(random, randomTable(random, random.some(ALL_TYPES, 2, 4)));
  bench.gems.push(tableGem(siblingTable(random, bench.table), 'other'));
  const refs = ['input', 'input', 'other'];
  for (let added = 0; added < GEMS;) {
    const [ref, type] = [random.pick(refs), random.pick([...Object.keys(GEM_CONFIGS), 'Join', 'SetOperation'])];
    const terms = await bench.termsOf(ref);
    const config = GEM_CONFIGS[type]({ random, terms, schema: terms.table.schema });
    const inputs = TWO_INPUTS.includes(type)
      ? [ref, ref === 'other' ? 'input' : 'other']
      : type === 'Sequence'
        ? []
        : [ref];
    const gem = { id: `gem_${added}`, type, inputs, config };
    const outcome = await bench.attempt(gem);
    if (outcome !== 'values' && outcome !== 'fails') continue;
    bench.gems.push(gem);
    added++;
    const hasPorts =
      ['RowDistributor', 'DataQualityCheck', 'CompareColumns'].includes(type) ||
      ('unmatchedOutputs' in config && config.unmatchedOutputs);
    // Where Spark may pick other rows, it may also meet failures that the preview's rows do not.
    const picksRows = ['Limit', 'SampleRows', 'Deduplicate'].includes(type);
    if (outcome === 'values' && !hasPorts && !picksRows && type !== 'Sequence') refs.push(gem.id);
  }
  return bench.finish(0);
}
