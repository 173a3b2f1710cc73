import type { Pipeline } from '@gemline/gems';
import { gem, pipelineOf, table } from '@gemline/gems/testing';

/** Text that would mean something to Python, Scala, SQL, Handlebars, a page or a spreadsheet. */
export const HOSTILE_TEXTS = [
  `it's "quoted" """ '''`,
  'two\nlines\r\tand a tab',
  'a.b `c` *',
  '${system:user.name} $spark $$',
  '{{this}} {x} %s',
  '</script>',
  '=SUM(A1:A2)',
  '\\u0022 \\N{x} ends in \\',
  '\u0000\u001a\u202e\u2028 é漢😀',
  '*',
];

const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``;
const literal = (text: string): string => `'${text.replace(/[\\']/g, '\\$&')}'`;
const [first, second, third, fourth] = HOSTILE_TEXTS;

const texts = table(first, Object.fromEntries(HOSTILE_TEXTS.map((name) => [name, 'string'])), [
  HOSTILE_TEXTS,
  HOSTILE_TEXTS.toReversed(),
]);

const names = pipelineOf(
  [
    texts,
    gem(second, 'WindowFunction', [first], {
      partitionBy: [quoted(third)],
      orderBy: [{ expression: quoted(fourth), direction: 'desc' }],
      windowUse: HOSTILE_TEXTS.flatMap((text) => [
        { target: `api ${text}`, expression: `concat(max(${quoted(text)}), ${literal(text)})` },
        { target: `sql ${text}`, expression: `try_cast(concat(${quoted(text)}, ${literal(text)}) AS string)` },
      ]),
    }),
    gem('class', 'Join', [first, first], { keys: [{ left: quoted(third), right: quoted(third) }] }),
    gem('class!', 'Deduplicate', ['class'], { keep: 'any', keys: HOSTILE_TEXTS }),
    gem('val', 'Unpivot', [first], { columns: HOSTILE_TEXTS.slice(2), nameColumn: third, valueColumn: fourth }),
    gem('col', 'Aggregate', ['val'], {
      groupBy: [{ target: '', expression: quoted(second) }],
      aggregates: [{ target: third, expression: `max(${quoted(fourth)})` }],
      pivot: { column: quoted(third), values: HOSTILE_TEXTS.slice(2) },
    }),
    gem('pipeline', 'SchemaTransform', [first], {
      steps: [
        { action: 'add', target: 'nested', expression: `array(struct(${quoted(third)}, ${quoted(fourth)}))` },
        { action: 'drop', column: third },
        { action: 'rename', column: fourth, target: third },
      ],
    }),
    gem('F', 'FlattenSchema', ['pipeline'], { steps: [{ column: 'nested', position: true }] }),
    gem('1', 'DataQualityCheck', ['F'], {
      onFailure: 'stop',
      checks: [{ rule: 'notNull', columns: [first, second, third] }],
    }),
    gem('test_漢字', 'OrderBy', ['1'], {
      orderBy: [{ expression: quoted(third) }, { expression: quoted('*'), direction: 'desc' }],
    }),
  ],
  { name: HOSTILE_TEXTS.join(' '), description: HOSTILE_TEXTS.join('\n') },
);

const values = pipelineOf(
  [
    table(
      'extremes',
      {
        y: 'tinyint',
        n: 'bigint',
        x: 'double',
        f: 'float',
        d: 'decimal(38,18)',
        day: 'date',
        at: 'timestamp',
        local: 'timestamp_ntz',
        span: 'interval day to second',
        months: 'interval year to month',
        text: 'string',
      },
      [
        [
          -128,
          '-9223372036854775808',
          'NaN',
          'Infinity',
          '99999999999999999999.999999999999999999',
          '0001-01-01',
          '2024-11-03 09:30:00Z',
          '2024-03-10 02:30:00',
          '-1 02:03:04.000005',
          '1-2',
          'é'.repeat(40_000),
        ],
        [127, 1, '-0.0', 1e-45, '-0.000000000000000001', '+12345-01-01', '1500-01-01 00:00:00.000001'],
        [null, null, '4.9E-324', 0.1, null, '1582-10-10', '1582-10-10 12:00:00'],
      ],
    ),
    table('lone_struct', { [third]: `struct<${quoted(fourth)}:array<string>,b:binary>` }, [
      [JSON.stringify({ [fourth]: HOSTILE_TEXTS, b: 'x' })],
      [null],
    ]),
    table('no_rows', { [third]: 'map<string,date>' }),
    table(
      'many_rows',
      { id: 'bigint', text: 'string' },
      Array.from({ length: 3000 }, (_, row) => [row, `row ${row}`]),
    ),
  ],
  { settings: { timeZone: 'America/Los_Angeles' } },
);

export const HOSTILE_CASES: Readonly<Record<string, Pipeline>> = { names, values };
