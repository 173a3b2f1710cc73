import type { JobContext } from '../context/job-context';
import type { Import, Source } from '../syntax';
import { render } from '../templates/render';

export interface SourceFileOptions {
  /** Scala's package clause. */
  readonly packageName?: string;
  /** Beyond those of the parts. */
  readonly imports?: readonly Import[];
}

/** A file of top-level definitions, below the imports that they need. */
export function sourceFile(parts: readonly Source[], job: JobContext, options: SourceFileOptions = {}): string {
  const { dialect } = job;
  const imports = [...parts.flatMap((part) => part.imports), ...(options.imports ?? [])];
  return render(`${dialect.language}/source`, {
    packageName: options.packageName,
    imports: dialect.printImports(imports, job.packageName),
    parts: parts.map(({ text }) => text),
  });
}
