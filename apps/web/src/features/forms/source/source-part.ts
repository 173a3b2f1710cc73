import { formatNamed, isFileFormat, isUri, type SourceConfig, type SourceFacts } from '@gemline/gems';
import type { FormProps } from '../fields/binding';

/** What each tab of the Source form is given. */
export interface SourcePartProps extends FormProps<'Source'> {
  /** Absent until the sample has been read. */
  readonly facts?: SourceFacts;
}

/** The job reads from somewhere else than the preview. */
export function hasProductionLocation({ format, path, samplePath }: SourceConfig): boolean {
  const named = formatNamed(format);
  return samplePath !== undefined || isUri(path) || (named !== undefined && !isFileFormat(named));
}
