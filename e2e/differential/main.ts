import type { Language } from '@gemline/codegen';
import { serializePipeline, type Pipeline } from '@gemline/gems';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { SparkJudge, verifyPipelines } from '../../apps/api/src/spark';
import { emptyTally, runTrials, type Finding } from './run-trials';
import { shrink } from './shrink';

const TRIALS_IN_A_BATCH = 18;
const CANDIDATES_IN_A_BATCH = { python: 1, scala: 8 };

const { values: options } = parseArgs({
  options: {
    python: { type: 'string', default: '5000' },
    scala: { type: 'string', default: '1000' },
    seed: { type: 'string', default: String(Math.floor(Math.random() * 1e9)) },
    out: { type: 'string', default: 'test-results/differential' },
    'no-shrink': { type: 'boolean', default: false },
  },
});

async function keep(judge: SparkJudge, language: Language, { seed, found }: Finding): Promise<void> {
  if (!found) return;
  const { pipeline, verdict } = found;
  const findFailing = async (candidates: readonly Pipeline[]): Promise<Pipeline | undefined> => {
    const batch = candidates.slice(0, CANDIDATES_IN_A_BATCH[language]);
    if (batch.length === 0) return undefined;
    const verdicts = await verifyPipelines(
      judge,
      batch.map((candidate) => ({ pipeline: candidate })),
      { language },
    );
    const index = verdicts.findIndex(({ difference }) => difference?.kind === verdict.difference?.kind);
    return index >= 0 ? batch[index] : findFailing(candidates.slice(batch.length));
  };
  const isShrunk = verdict.difference && !options['no-shrink'];
  const smallest = isShrunk ? await shrink(pipeline, verdict.difference?.gem, findFailing) : pipeline;
  const file = path.join(options.out, `${language}-${seed}.pipeline.json`);
  mkdirSync(options.out, { recursive: true });
  writeFileSync(file, serializePipeline(smallest));
  console.log(`  kept as ${file}`);
}

/** Gives the number of differences, and the first seed that it did not use. */
async function run(
  judge: SparkJudge,
  language: Language,
  firstSeed: number,
): Promise<[differences: number, nextSeed: number]> {
  const tally = emptyTally();
  let seed = firstSeed;
  while (tally.cases < Number(options[language])) {
    const known = tally.findings.length;
    await runTrials(
      judge,
      language,
      Array.from({ length: TRIALS_IN_A_BATCH }, () => seed++),
      tally,
    );
    for (const finding of tally.findings.slice(known)) {
      console.log(`seed ${finding.seed}: ${finding.message}`);
      await keep(judge, language, finding);
    }
    const { pipelines, cases, failures, undetermined, refusals, findings } = tally;
    console.log(
      `${language}, seeds ${firstSeed} to ${seed - 1}: ${cases} cases agree in ${pipelines} pipelines (${failures} fail in both), ` +
        `${undetermined} more in schema only, ${refusals} refusals agree, ${findings.length} differences`,
    );
  }
  return [tally.findings.length, seed];
}

const judge = new SparkJudge();
try {
  const [inPython, nextSeed] = await run(judge, 'python', Number(options.seed));
  const [inScala] = await run(judge, 'scala', nextSeed);
  process.exitCode = inPython + inScala > 0 ? 1 : 0;
} finally {
  await judge.close();
}
