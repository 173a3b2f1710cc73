import { findField, quoteName, type DataType, type Schema } from '@gemline/expr';
import { inputRelations, resolveExpression } from '@gemline/expr/internal';
import { pathKey } from '@gemline/gems';
import { familyOf, type ConfigPath, type FamilyOfSql } from '@gemline/gems/internal';
import type { Probe } from '@gemline/runtime/internal';
import { createContext, use, useMemo } from 'react';
import { useAnalysis } from '../../../state/preview/store';
import { FormContext } from '../fields/form-context';

interface OfferedColumn {
  readonly sql: string;
  readonly label: string;
  readonly type: DataType;
}

/** What a builder's controls can offer, and how they ask about the data. */
export interface BuilderVocabulary {
  readonly path: ConfigPath;
  readonly columns: readonly OfferedColumn[];
  /** The same by prefix, for a part in SQL. */
  readonly schemas: Readonly<Record<string, Schema>>;
  readonly familyOf: FamilyOfSql;
  /** The output whose run holds the gem's input. */
  readonly ref: string;
  probe(sql: string): Probe;
}

export interface VocabularyOptions {
  /** The two inputs of a join's condition. */
  readonly sides?: readonly [Schema, Schema];
  /** The input that the field reads, where it is not the first. */
  readonly port?: number;
  readonly alias?: Probe['alias'];
}

export const VocabularyContext = createContext<BuilderVocabulary | undefined>(undefined);

export function useVocabulary(): BuilderVocabulary {
  return use(VocabularyContext) as BuilderVocabulary;
}

export function useVocabularyAt(path: ConfigPath, { sides, port = 0, alias }: VocabularyOptions): BuilderVocabulary {
  const { gemId = '', inputs, fields } = use(FormContext);
  const { semantics, parameters, gems } = useAnalysis();
  const own = fields.get(pathKey(path))?.schema ?? inputs[port] ?? [];
  const aliased = alias && findField(own, alias.column);
  const left = sides?.[0] ?? (aliased ? [{ ...aliased, name: alias.name }, ...own] : own);
  const schemas: BuilderVocabulary['schemas'] = sides ? { 'left.': left, 'right.': sides[1] } : { '': left };
  const columns = Object.entries(schemas).flatMap(([prefix, schema]) =>
    schema.map(({ name, type }) => ({ sql: prefix + quoteName(name), label: prefix + name, type })),
  );
  const familyOfSql: FamilyOfSql = (sql) => {
    const known = columns.find((column) => column.sql === sql)?.type;
    const relations = known ? [] : inputRelations(left, sides?.[1]);
    const type =
      known ??
      resolveExpression(sql, { relations, placement: { kind: 'projection' }, semantics, parameters }).expr?.type;
    return type && type.kind !== 'void' && type.kind !== 'unknown' ? familyOf(type) : undefined;
  };
  const ref = gems.get(gemId)?.inputs.at(port)?.ref ?? '';
  return {
    path,
    columns,
    schemas,
    familyOf: familyOfSql,
    ref,
    probe: (sql) => ({ gem: gemId, input: ref, sql, alias }),
  };
}

/** Requests are compared by identity, and a builder makes them anew at each render. */
export function useStable<Request>(request: Request): Request {
  const text = JSON.stringify(request);
  return useMemo(() => JSON.parse(text) as Request, [text]);
}
