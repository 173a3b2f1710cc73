import { formatValue, typeName } from '@gemline/expr';
import { serializePipeline, type Analysis, type CapturedGem } from '@gemline/gems';
import type { JobContext } from '../context/job-context';
import { jobContext } from '../job/create-context';
import { jobSources } from '../job/job-sources';
import type { Language } from '../syntax';
import { render } from '../templates/render';
import type { ProjectFile } from './project-files';
import { pythonProject } from './python-project';
import { scalaProject } from './scala-project';
import { SPARK_RELEASES } from './spark-releases';

export interface GeneratedProject {
  /** For its folder or its archive. */
  readonly name: string;
  /** By path. */
  readonly files: readonly ProjectFile[];
  /** The path of the copy of the pipeline file. */
  readonly pipelinePath: string;
}

/** A user's text on one line of Markdown, where it stays text. */
function markdownText(text: string): string {
  return text.replace(/[\s\p{C}]+/gu, ' ').replace(/[\\`*_[\]<>|&#~]/g, '\\$&');
}

function templateFacts({ analysis, packageName, dialect }: JobContext, pipelinePath: string): object {
  const { pipeline, sparkVersion, timeZone } = analysis;
  const release = SPARK_RELEASES[sparkVersion];
  const parameters = [...analysis.parameters].map(([name, { type, value }]) => ({
    name,
    type: typeName(type),
    value: markdownText(formatValue(value, type, timeZone) ?? ''),
    description: markdownText(pipeline.parameters?.find((parameter) => parameter.name === name)?.description ?? ''),
  }));
  return {
    ...release,
    scalaBinary: release.scala.replace(/\.\d+$/, ''),
    title: markdownText(pipeline.name),
    description: markdownText(pipeline.description ?? ''),
    language: dialect.language,
    isPython: dialect.language === 'python',
    packageName,
    pipelinePath,
    sparkVersion,
    timeZone,
    parameters,
  };
}

/**
 * An installable Python package or a Maven project, with a test for each gem of `captured`. Throws `ExportError` when
 * the pipeline has errors.
 */
export function generateProject(
  analysis: Analysis,
  language: Language,
  captured: readonly CapturedGem[] = [],
): GeneratedProject {
  const job = jobContext(analysis, language);
  const pipelinePath = `${job.packageName.replace(/_pipeline$/, '')}.pipeline.json`;
  const facts = templateFacts(job, pipelinePath);
  const files = [
    { path: '.gitignore', content: render(`${language}/gitignore`, facts) },
    { path: 'README.md', content: render('readme', facts) },
    { path: pipelinePath, content: serializePipeline(analysis.pipeline) },
    ...(language === 'python' ? pythonProject : scalaProject)(jobSources(job), captured, job, facts),
  ];
  return { name: job.packageName, pipelinePath, files: files.sort((a, b) => (a.path < b.path ? -1 : 1)) };
}
