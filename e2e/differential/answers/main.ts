// usage: npm run spark:answers [-- [--write] [FAMILY or FILE...]]    Asks Spark again for the recorded answers.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { installSpark, SparkJudge } from '../../../apps/api/src/spark';
import { answerFiles } from '../../../packages/runtime/src/testing/answer-files';
import { askAgain, describeChange, record } from './ask-again';

const { values: options, positionals: names } = parseArgs({
  options: { write: { type: 'boolean', default: false } },
  allowPositionals: true,
});

function fileNamed(name: string): string {
  const familyOf = (file: string): string => path.basename(file, '.txt');
  const file = answerFiles().find((known) => [familyOf(known), path.basename(known)].includes(name)) ?? name;
  if (existsSync(file)) return file;
  console.error(`${name} is neither a file nor one of the families: ${answerFiles().map(familyOf).join(', ')}.`);
  process.exit(2);
}

const files = names.length > 0 ? names.map(fileNamed) : answerFiles();
const judge = new SparkJudge({ installation: installSpark('4') });
try {
  for (const file of files) {
    const { asked, changes } = await askAgain(judge, file);
    const shown = path.relative('.', file);
    for (const change of changes) console.log(`${shown}:${describeChange(change)}`);
    if (changes.length > 0 && options.write) record(file, changes);
    else if (changes.length > 0) process.exitCode = 1;
    console.log(`${shown}: ${asked} asked, ${changes.length} ${options.write ? 'written' : 'differ'}`);
  }
} finally {
  await judge.close();
}
