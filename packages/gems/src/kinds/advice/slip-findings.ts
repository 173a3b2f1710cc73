import type { Problem, Resolution, Schema } from '@gemline/expr';
import type { Finding } from '../../diagnostics/diagnostic';
import { withTextEdits, type ConfigPath } from '../../model/config-path';
import { withEdits } from '../../model/expression-text';
import type { Fix, Gem } from '../../model/pipeline';
import { findSlips, type Slip } from './slips';

/** Each is tried by resolving the text again. */
const SLIPS_TRIED = 20;

interface Written {
  readonly gem: Gem;
  readonly path: ConfigPath;
  readonly text: string;
  readonly schema: Schema;
  /** Resolves other text for the same field. */
  resolve(text: string): Resolution;
}

function fixesFor({ gem, path }: Written, { label, edit }: Slip): Fix[] {
  return [{ label, gems: [withTextEdits(gem, path, [edit])] }];
}

/** Whether the edit takes away the error, even if another one then shows. */
function mends({ text, resolve }: Written, { edit }: Slip, error: Problem): boolean {
  const { expr, problems } = resolve(withEdits(text, [edit]));
  if (expr) return true;
  const [{ code, span }] = problems;
  const isAtEdit =
    error.span !== undefined && error.span.start <= edit.span.end + 1 && edit.span.start <= error.span.end;
  const isElsewhere =
    span !== undefined && (span.start >= edit.span.start + edit.text.length || span.end <= edit.span.start);
  return isAtEdit && (isElsewhere || (error.code === 'syntax-error' && code !== 'syntax-error'));
}

/** A field's problems, with what its writer most likely meant and a fix that writes it. */
export function withSlips(written: Written, { expr, problems }: Resolution): Finding[] {
  const slips = findSlips(written.text, written.schema, !expr).slice(0, SLIPS_TRIED);
  if (expr) {
    const advice = slips.flatMap(({ code, ...slip }): Finding[] =>
      code
        ? [{ severity: 'warning', code, message: slip.message, span: slip.edit.span, fixes: fixesFor(written, slip) }]
        : [],
    );
    return [...problems, ...advice];
  }
  const [error] = problems;
  const slip = slips.find((candidate) => mends(written, candidate, error));
  return slip ? [{ ...error, message: slip.message, span: slip.edit.span, fixes: fixesFor(written, slip) }] : [error];
}
