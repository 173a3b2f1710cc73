import type { Cell } from '@gemline/gems';
import type { ReactElement } from 'react';
import { TextInput } from '../../../ui';
import type { ControlProps } from './controls';
import { useControlMarks } from './form-context';

/** An empty box is null, so empty text has a spelling of its own. */
const EMPTY_TEXT = "''";

function cellOf(text: string): Cell {
  if (text === '') return null;
  return text === EMPTY_TEXT ? '' : text;
}

export function CellInput({ path, label, value, onChange }: ControlProps<Cell>): ReactElement {
  const text = value === '' ? EMPTY_TEXT : String(value ?? '');
  return (
    <TextInput
      mono
      aria-label={label}
      placeholder="null"
      value={text}
      onChange={(typed) => onChange(cellOf(typed))}
      {...useControlMarks(path)}
    />
  );
}
