import { emptyPipeline } from '@gemline/gems';
import { describe, expect, it } from 'vitest';
import { readCells } from './load-sample';

const read = (text: string) => readCells(text, { pipeline: emptyPipeline(''), sampleRows: 100_000 });

describe('pasted cells', () => {
  it('make a Table with their types', async () => {
    expect(await read('name\tn\r\nada\t1\r\nbo\t\r\n')).toEqual({
      kind: 'table',
      config: {
        columns: [
          { name: 'name', type: 'string' },
          { name: 'n', type: 'int' },
        ],
        rows: [
          ['ada', '1'],
          ['bo', null],
        ],
      },
    });
  });

  it.each([
    [500, 'table'],
    [501, 'file'],
  ])('of %i rows make a %s', async (count, kind) => {
    expect((await read(`name\tn\n${'ada\t1\n'.repeat(count)}`)).kind).toBe(kind);
  });

  it('make a file when a date could be read in two ways', async () => {
    expect(await read('name\tday\nada\t01/02/2024\nbo\t03/04/2024\n')).toEqual({ kind: 'file' });
  });

  it('make nothing without a row', async () => {
    expect(await read('')).toEqual({ kind: 'none' });
  });
});
