import type { Analysis } from '@gemline/gems';
import { jobContext } from '../job/create-context';
import { jobSources } from '../job/job-sources';
import { sessionStatement, settingStatements } from '../job/session';
import { wire } from '../job/wiring';
import { PARAMETERS } from '../names/namer';
import { assign, atom, call, type Language } from '../syntax';

export interface GeneratedNotebook {
  readonly fileName: string;
  /** Jupyter's format, version 4.5. */
  readonly content: string;
}

const KERNELS = {
  python: { name: 'python3', display_name: 'Python 3', language: 'python' },
  scala: { name: 'scala', display_name: 'Scala', language: 'scala' },
};

/** A cell that sets Spark up, then one for each gem, which defines it, calls it and shows its rows. */
export function generateNotebook(analysis: Analysis, language: Language): GeneratedNotebook {
  const job = jobContext(analysis, language);
  const { dialect } = job;
  const { gems, parameters, safeWrites, databases } = jobSources(job);
  const functions = gems.map(({ gemFunction }) => gemFunction);
  const cell = (id: string, ...parts: string[]): object => ({
    cell_type: 'code',
    execution_count: null,
    id,
    metadata: {},
    outputs: [],
    source: parts.join(language === 'python' ? '\n\n\n' : '\n\n').split(/(?<=\n)/),
  });

  const defaults = parameters ? [assign(PARAMETERS, call(atom('Parameters')))] : [];
  const session = dialect.printStatements(
    [sessionStatement(job), ...settingStatements(functions, job), ...defaults],
    0,
  );
  const { guards, calls } = wire(functions, job, true);
  // The guards share the first Target's cell, so that running it again after a change of parameters checks again.
  const firstWrite = functions.findIndex(({ results }) => results === 0);
  const runs = calls.map((own, index) => dialect.printStatements(index === firstWrite ? [...guards, ...own] : own, 0));
  const definitions = [parameters ?? [], safeWrites ?? [], databases ?? []].flat();
  const imports = dialect.printImports([...gems, ...definitions, ...runs].flatMap((source) => source.imports));
  const setUp =
    definitions.length > 0
      ? [imports, ...definitions.map(({ text }) => text), session.text]
      : [`${imports}\n\n${session.text}`];
  const cells = [
    cell('set-up', ...setUp),
    ...gems.map(({ text }, index) => cell(functions[index].name, text, runs[index].text)),
  ];
  const metadata = { kernelspec: KERNELS[language], language_info: { name: language } };
  const content = JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, undefined, 1);
  return { fileName: `${job.packageName}.ipynb`, content: `${content}\n` };
}
