import type { Diagnostic } from '@gemline/gems';

/** The pipeline cannot be exported as it is. `diagnostics` holds the errors that block it. */
export class ExportError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    const reasons = diagnostics.map(({ gem, message }) => (gem === undefined ? message : `${gem}: ${message}`));
    super(['The pipeline cannot be exported.', ...reasons].join('\n'));
  }
}
