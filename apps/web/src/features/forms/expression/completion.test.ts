import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { STRING } from '@gemline/expr';
import { expect, it } from 'vitest';
import { complete } from './completion';
import { sparkSql } from './sql-language';

const SCHEMA = ['city', 'net price'].map((name) => ({ name, type: STRING }));

/** What is offered at the `|`, and the text that a choice replaces. */
function offeredAt(marked: string, prefix = '') {
  const [doc, cursor] = [marked.replace('|', ''), marked.indexOf('|')];
  const context = new CompletionContext(EditorState.create({ doc, extensions: sparkSql }), cursor, false);
  const result = complete(context, { columns: { [prefix]: SCHEMA }, placement: 'row', parameters: new Map() });
  return (
    result && {
      replaced: doc.slice(result.from, result.to ?? cursor),
      labels: result.options.map(({ label }) => label),
    }
  );
}

it.each([
  ['1 + ci|', 'ci', 'city'],
  ['`a b` + ci|', 'ci', 'city'],
  ['upper(`net p|', '`net p', '`net price`'],
  ['`net p|` + 1', '`net p`', '`net price`'],
  ["'`' = ci|", 'ci', 'city'],
  ['city is null|', 'null', 'null'],
  ['city IS NULL|', 'NULL', 'NULL'],
])('in %s, replaces %s and offers %s', (marked, replaced, label) => {
  expect(offeredAt(marked)).toEqual({ replaced, labels: expect.arrayContaining([label]) });
});

it('replaces the side of a join along with the name', () => {
  expect(offeredAt('left.ci|', 'left.')).toEqual({
    replaced: 'left.ci',
    labels: expect.arrayContaining(['left.city']),
  });
});

it.each(['address.ci|', '`home address`.ci|', 'city::da|', "'ci|", '-- ci|', '`net price`|'])(
  'offers nothing in %s',
  (marked) => {
    expect(offeredAt(marked)).toBeNull();
  },
);
