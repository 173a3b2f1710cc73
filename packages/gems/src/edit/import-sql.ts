import { AnalysisError, typeSql, type DataType, type Schema, type Span } from '@gemline/expr/internal';
import {
  commentsOf,
  importScript,
  Untranslatable,
  withNamedMarkers,
  type FoundTable,
  type ImportSettings,
} from '@gemline/sql/internal';
import type { Analysis } from '../analysis/analysis';
import { gemOfDraft } from '../analysis/lower-gem';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { translateGem } from '../kinds/sql-statement';
import { escapeRuntimeText } from '../kinds/source/runtime-text';
import { counted, PIPELINE_LIMITS, type Gem, type Note, type Parameter, type Pipeline } from '../model';
import { layOut } from './lay-out';

export interface SqlImportOptions extends Omit<ImportSettings, 'findTable'> {
  /** The data files that tables may stand for, by lower-case name. */
  readonly files: ReadonlyMap<string, FoundTable>;
}

export interface SqlImport {
  /** Absent after an error. */
  readonly pipeline?: Pipeline;
  readonly diagnostics: readonly Diagnostic[];
}

const DEFAULTS: Partial<Record<DataType['kind'], Parameter['default']>> = {
  string: '',
  boolean: false,
  date: '1970-01-01',
  timestamp: '1970-01-01 00:00:00',
};
const NOTE = { width: 360, step: 400, above: -260 };

function catalogTable(name: readonly string[], declared: Schema | undefined): FoundTable {
  const path = escapeRuntimeText(
    name.map((part) => (/^\w+$/.test(part) ? part : `\`${part.replaceAll('`', '``')}\``)).join('.'),
  );
  const schema = declared?.map((field) => ({ name: field.name, type: typeSql(field.type) }));
  return { config: { format: 'table', path, ...(schema && { schema }) }, schema: declared };
}

function atPlace(message: string, script: string, span: Span | undefined): string {
  if (!span) return message;
  const lines = script.slice(0, span.start).split(/\r\n?|\n/);
  return `Line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${message}`;
}

function imported(script: string, empty: Pipeline, options: SqlImportOptions): SqlImport {
  const findTable: ImportSettings['findTable'] = (name, declared) =>
    options.files.get(name.join('.').toLowerCase()) ??
    options.files.get(name[name.length - 1].toLowerCase()) ??
    catalogTable(name, declared);
  const result = importScript(script, { ...options, findTable });
  if (result.gems.length > PIPELINE_LIMITS.gems)
    throw new AnalysisError(
      'query-limit',
      `The script makes ${counted(result.gems.length, 'gem')}, and the limit is ${PIPELINE_LIMITS.gems}.`,
    );
  const gems = result.gems
    .map(gemOfDraft)
    .map((gem): Gem => (result.comments.has(gem.id) ? { ...gem, comment: result.comments.get(gem.id) } : gem));
  const parameters = [...result.parameters].map(([name, type]): Parameter => ({
    name,
    type: typeSql(type),
    default: DEFAULTS[type.kind] ?? 0,
  }));
  const notes = result.leftOut.map((text, index): Note => ({
    id: `left_out_${index + 1}`,
    text: `Not imported:\n${text}`,
    position: { x: index * NOTE.step, y: NOTE.above },
    width: NOTE.width,
  }));
  const diagnostics: Diagnostic[] = [
    ...result.warnings.map(({ code, message, gem, span }) => ({
      severity: 'warning' as const,
      code,
      message: atPlace(message, script, span),
      gem,
    })),
    ...parameters.map(({ name }) => ({
      severity: 'warning' as const,
      code: 'import-review' as const,
      message: `Check the type of the parameter ${name}, and give it a default.`,
    })),
  ];
  const pipeline = { ...empty, gems, ...(parameters.length > 0 && { parameters }), ...(notes.length > 0 && { notes }) };
  return { pipeline: layOut(pipeline), diagnostics };
}

/** A script as the gems of `empty`. */
export function importSql(text: string, empty: Pipeline, options: SqlImportOptions): SqlImport {
  const script = withNamedMarkers(text.replace(/^\uFEFF/, ''));
  try {
    return imported(script, empty, options);
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return {
      diagnostics: [
        { severity: 'error', code: error.code, message: atPlace(error.message, script, error.span), span: error.span },
      ],
    };
  }
}

/** The pipeline with ordinary gems in place of a SQLStatement, the last of which keeps its name. Undefined if it cannot be. */
export function turnIntoGems(analysis: Analysis, id: string): Pipeline | undefined {
  const analyzed = analysis.gems.get(id);
  const gem = analyzed?.gem;
  if (analyzed?.status !== 'ready' || gem?.type !== 'SQLStatement' || gem.disabled) return undefined;
  try {
    const { gems: drafts, ref } = translateGem(
      gem,
      gem.config.query,
      analyzed.inputs.map(({ schema }) => schema),
      analysis,
    );
    const passing = { id, type: 'Reformat', inputs: [ref], config: {}, anchors: [] };
    const gems = (ref === id ? drafts : [...drafts, passing]).map(gemOfDraft);
    const comment = [gem.comment, ...commentsOf(gem.config.query)].filter(Boolean).join('\n');
    const replaced = analysis.pipeline.gems.flatMap((other) =>
      other.id === id ? gems.map((added) => (added.id === id && comment ? { ...added, comment } : added)) : other,
    );
    return layOut({ ...analysis.pipeline, gems: replaced });
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
