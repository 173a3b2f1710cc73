import type { ConfigPath, Diagnostic } from '@gemline/gems';

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Users' text on one line, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (control) => ESCAPES[control] ?? `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function describePath(path: ConfigPath): string {
  return path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
}

/** One line: `orders.pipeline.json: rank.windowUse[0].expression: error unknown-column: ...`. */
export function formatDiagnostic(file: string, { severity, code, message, gem, path = [] }: Diagnostic): string {
  const place = gem === undefined ? '' : ` ${gem}${describePath(path)}:`;
  return printable(`${file}:${place} ${severity} ${code}: ${message}`);
}

export function formatFixes({ fixes = [] }: Diagnostic): string[] {
  return fixes.map(({ label }, index) => `  fix ${index + 1}: ${printable(label)}`);
}

export function failOnErrors(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
