import { isBlank, pathKey, readersOfColumn, sameName, type ColumnReader, type ConfigPath } from '@gemline/gems';
import { use, useRef, type ReactElement } from 'react';
import { previewOf, storeHook, storePerEditor, useEditorInstance } from '../../../state';
import { TextInput } from '../../../ui';
import type { ControlProps } from './controls';
import { FormContext, useControlMarks } from './form-context';

export interface RenameOffer {
  readonly gemId: string;
  /** The field that holds the name. */
  readonly path: ConfigPath;
  readonly from: string;
  readonly to: string;
  readonly readers: readonly ColumnReader[];
}

/** The column that was just renamed, until the user says whether its readers should follow. */
export const renameOfferOf = storePerEditor<{ offer?: RenameOffer }>({});
export const useRenameOffer = storeHook(renameOfferOf);

/** The name of a column that the gem makes. Changing it offers to update the fields that read the old name. */
export function ColumnNameInput({
  path,
  label,
  placeholder = 'column name',
  ...rest
}: ControlProps<string>): ReactElement {
  const editor = useEditorInstance();
  const { gemId = '' } = use(FormContext);
  const before = useRef<Pick<RenameOffer, 'from' | 'readers'>>(undefined);
  // The readers are found first: the first keystroke breaks them, and hides everything below them.
  const remember = (): void => {
    const { offer: open } = renameOfferOf(editor).getState();
    // While this field's offer is open, its readers still have the name from before it.
    const isOpen = open?.gemId === gemId && pathKey(open.path) === pathKey(path) && open.to === rest.value;
    before.current = isOpen
      ? open
      : { from: rest.value, readers: readersOfColumn(previewOf(editor).getState().analysis, gemId, rest.value) };
  };
  const offer = (): void => {
    const { from = '', readers = [] } = before.current ?? {};
    if (readers.length > 0 && !isBlank(rest.value) && !sameName(from, rest.value)) {
      renameOfferOf(editor).setState({ offer: { gemId, path, from, to: rest.value, readers } });
    }
  };
  return (
    <TextInput
      mono
      aria-label={label}
      placeholder={placeholder}
      onFocus={remember}
      onBlur={offer}
      onKeyDown={(event) => event.key === 'Enter' && offer()}
      {...useControlMarks(path)}
      {...rest}
    />
  );
}
