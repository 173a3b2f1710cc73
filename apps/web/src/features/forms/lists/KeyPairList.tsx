import { sameName } from '@gemline/expr';
import { isBlank } from '@gemline/gems';
import type { KeyConfig } from '@gemline/gems/internal';
import { use, type ReactElement } from 'react';
import { useAnalysis, usePreview } from '../../../state/preview/store';
import { useAnswer } from '../../../state/preview/use-answer';
import { KeyField } from '../builders/call-fields';
import { useStable } from '../builders/vocabulary';
import type { Binding } from '../fields/binding';
import { FormContext } from '../fields/form-context';
import { Columns } from '../fields/layout';
import { Suggestions } from '../fields/Suggestions';
import { RowList } from './RowList';

/** The keys of a Join or a Lookup, with the pairs that the names and the data suggest. */
export function KeyPairList({
  sides,
  ...list
}: Binding<KeyConfig[]> & { readonly sides: readonly [string, string] }): ReactElement {
  const { gemId: gem = '' } = use(FormContext);
  const inputs = useAnalysis().gems.get(gem)?.inputs ?? [];
  const ref = inputs.at(1)?.ref ?? '';
  const leftRef = inputs.at(0)?.ref ?? '';
  const leftResult = usePreview(({ outputs }) => outputs.get(leftRef)?.id);
  const { answer = [] } = useAnswer('keys', ref, useStable({ ref, left: leftRef, leftResult }));
  const keys = list.value;
  const emptyRow = [...keys, { left: '', right: '' }].findIndex(({ left, right }) => isBlank(left) && isBlank(right));
  const suggested = answer
    .filter(({ left }) => !keys.some((key) => sameName(key.left, left)))
    .map(({ left, right, overlap }) => ({
      label: `${left === right ? left : `${left} = ${right}`} (${Math.floor(overlap * 100)}% found)`,
      onSelect: () => list.onChange(keys.toSpliced(emptyRow, 1, { left, right })),
    }));
  return (
    <>
      <RowList {...list} noun="key" blank={{ left: '', right: '' }} headings={{ names: sides }}>
        {({ name, field }) => (
          <Columns>
            <KeyField {...field('left')} label={`${name} left`} placeholder="left column" />
            <KeyField {...field('right')} port={1} label={`${name} right`} placeholder="right column" />
          </Columns>
        )}
      </RowList>
      <Suggestions mono label="Suggested keys" items={suggested} />
    </>
  );
}
