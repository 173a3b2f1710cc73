import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import type { Editor } from '../../support/browser/editor';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { gemline, scratchFolder } from '../../support/cli';
import { User } from './user';

const YEAR = new Date().getUTCFullYear();

const ORDERS = [
  'order_id,customer,country,placed,qty,note',
  `1,Ana,France,${YEAR}-01-05 09:00:00,20,rush order`,
  `2,Ana,France,${YEAR - 1}-01-20 10:00:00,150,`,
  `3,Ben,Japan,${YEAR}-01-25 11:00:00,700,`,
  `4,Ana,Peru,${YEAR}-02-02 12:00:00,60,gift`,
  `5,Cy,Chile,${YEAR}-02-03 13:00:00,90,no rush`,
  `6,Ana,France,${YEAR}-02-04 14:00:00,300,`,
];

interface Task {
  readonly title: string;
  readonly gestures: number;
  perform(user: User, page: Page, editor: Editor): Promise<void>;
  /** The cells of each row on screen that the task is about. */
  readonly columns?: readonly number[];
  readonly rows: readonly (readonly string[])[];
}

const WIDE = Array.from({ length: 40 }, (_, index) => `m${index + 1}`);

const TASKS: readonly Task[] = [
  {
    title: "keep this year's orders from three countries",
    gestures: 14,
    async perform(user) {
      await user.drop('orders', ORDERS);
      await user.add('Filter');
      await user.pick('Condition 1 column', 'placed');
      await user.choose('Condition 1 test', 'is in this year');
      await user.click('Add a test to Condition');
      await user.pick('Condition 2 column', 'country');
      await user.choose('Condition 2 test', 'is one of');
      await user.pick('Condition 2 values', 'France', 'Japan', 'Peru');
    },
    columns: [0],
    rows: [['1'], ['3'], ['4'], ['6']],
  },
  {
    title: 'keep rows by a group of tests within another',
    gestures: 20,
    async perform(user) {
      await user.drop('orders', ORDERS);
      await user.add('Filter');
      await user.pick('Condition 1 column', 'qty');
      await user.choose('Condition 1 test', 'is between');
      await user.fill('Condition 1 from', '50');
      await user.fill('Condition 1 to', '400');
      await user.click('Add a group to Condition');
      await user.pick('Condition 2.1 column', 'note');
      await user.choose('Condition 2.1 test', 'is empty');
      await user.pick('Condition 2.2 column', 'country');
      await user.choose('Condition 2.2 test', 'contains');
      await user.fill('Condition 2.2 text', 'hil');
    },
    columns: [0],
    rows: [['2'], ['5'], ['6']],
  },
  {
    title: 'say small, medium or large by the amount',
    gestures: 18,
    async perform(user) {
      await user.drop('orders', ORDERS);
      await user.add('SchemaTransform');
      await user.click('Add step');
      await user.fill('Step 1 name', 'size');
      await user.pick('Step 1 expression', 'qty');
      await user.click('Add a step to Step 1 expression');
      await user.take('If … then … otherwise');
      await user.choose('Step 1 expression if 1, test 1 test', 'is less than');
      await user.fill('Step 1 expression if 1, test 1 value', '50');
      await user.fill('Step 1 expression then 1', 'small');
      await user.click('Add a case');
      await user.fill('Step 1 expression if 2, test 1 value', '200');
      await user.fill('Step 1 expression then 2', 'medium');
      await user.fill('Step 1 expression otherwise', 'large');
    },
    columns: [-1],
    rows: [['small'], ['medium'], ['large'], ['medium'], ['medium'], ['large']],
  },
  {
    title: 'total, average and distinct customers by month',
    gestures: 16,
    async perform(user, page) {
      await user.drop('orders', ORDERS);
      await user.add('Aggregate');
      await user.click('placed');
      await user.choose('Key 1 expression period', 'by month');
      for (let count = 0; count < 3; count++) await user.click('Add aggregate');
      await user.choose('Aggregate 2 expression function', 'Average');
      await user.choose('Aggregate 3 expression function', 'Count distinct');
      await user.pick('Aggregate 3 expression column', 'customer');
      await expect(page.getByRole('columnheader')).toHaveText([
        /Row/,
        /^month/,
        /^total_qty/,
        /^average_qty/,
        /^distinct_customer/,
      ]);
    },
    rows: [
      [`${YEAR}-01-01`, '720', '360.0', '2'],
      [`${YEAR - 1}-01-01`, '150', '150.0', '1'],
      [`${YEAR}-02-01`, '450', '150.0', '2'],
    ],
  },
  {
    title: 'pivot by country without typing the countries',
    gestures: 10,
    async perform(user) {
      await user.drop('orders', ORDERS);
      await user.add('Aggregate');
      await user.click('customer');
      await user.click('Add aggregate');
      await user.tick('Pivot: a column for each value');
      await user.pick('Pivot column', 'country');
    },
    rows: [
      ['Ana', 'null', '470', 'null', '60'],
      ['Ben', 'null', 'null', '700', 'null'],
      ['Cy', '90', 'null', 'null', 'null'],
    ],
  },
  {
    title: 'trim and lower-case all text, and make the names snake_case',
    gestures: 8,
    async perform(user, page) {
      await user.drop('people', ['Full Name,homeCity,Age', '"  Ana LIMA ",Lyon,31', 'BEN,"Kyoto  ",45']);
      await user.add('DataCleansing');
      await user.choose('Letter case', 'lower case');
      await user.tick('Make the names snake_case');
      await expect(page.getByRole('columnheader')).toHaveText([/Row/, /^full_name/, /^home_city/, /^age/]);
    },
    rows: [
      ['ana lima', 'lyon', '31'],
      ['ben', 'kyoto', '45'],
    ],
  },
  {
    title: 'change 15 of 40 columns to a decimal',
    gestures: 8,
    async perform(user, _, editor) {
      await user.drop('wide', [WIDE.join(), WIDE.map((_, index) => index + 1).join()]);
      await user.add('BulkColumnExpressions');
      await user.tick('m2');
      await user.tick('m16', { modifiers: ['Shift'] });
      await user.click('Add a step to Change');
      await user.take('To a decimal with 2 places');
      await expect(editor.side).toContainText('15 of 40 ticked');
    },
    columns: [0, 1, 2],
    rows: [['1', '2.00', '3.00']],
  },
  {
    title: 'turn amounts with a currency sign and brackets into exact numbers',
    gestures: 4,
    async perform(user) {
      await user.drop('ledger', ['id,due', '1,"$1,234.50"', '2,(42.75)']);
      await user.click('Read it in exact cents');
    },
    rows: [
      ['1', '1234.50'],
      ['2', '-42.75'],
    ],
  },
  {
    title: 'split a name, and take the domain of an address',
    gestures: 12,
    async perform(user) {
      await user.drop('contacts', ['name,email', 'Ana Lima,ana@example.com', 'Ben de Vries,ben@example.org']);
      await user.onColumn('name', 'Split');
      await user.fill('Part 1 name', 'first');
      await user.fill('Part 2 name', 'last');
      await user.onColumn('email', 'Split');
      await user.fill('Part 2 name', 'domain');
    },
    columns: [-4, -3, -1],
    rows: [
      ['Ana', 'Lima', 'example.com'],
      ['Ben', 'de Vries', 'example.org'],
    ],
  },
  {
    title: 'fill gaps with zero, and with the last known value of each customer',
    gestures: 14,
    async perform(user, page) {
      await user.drop('stock', [
        'customer,day,sold,level',
        'a,2024-01-01,,5',
        'b,2024-01-02,2,',
        'a,2024-01-03,1,',
        'b,2024-01-04,,7',
      ]);
      await user.onColumn('sold', 'Fill gaps', 'With zero');
      await expect(page.getByRole('grid', { name: 'Rows of columns' })).toBeVisible();
      await user.onColumn('level', 'Fill gaps', 'With the last known value');
      await user.click('customer');
    },
    columns: [2, 3],
    rows: [
      ['0', '5'],
      ['2', 'null'],
      ['1', '5'],
      ['0', '7'],
    ],
  },
  {
    title: 'join on a suggested key, and look at the rows without a partner',
    gestures: 8,
    async perform(user, _, editor) {
      await user.drop('customers', ['name,tier', 'Ana,gold', 'Ben,new', 'Di,new']);
      await user.drop('orders', ORDERS);
      await user.add('Join');
      await user.connect('customers', 'join_1', 1);
      await user.click('customer = name (66% found)');
      await expect(editor.side).toContainText('5 of 6 left rows found a partner');
      await expect(editor.side).toContainText('2 of 3 right rows found a partner');
      await user.click('Show the other left rows');
    },
    columns: [0, 1],
    rows: [['5', 'Cy']],
  },
  {
    title: "keep each customer's three largest orders",
    gestures: 10,
    async perform(user, page) {
      await user.drop('orders', ORDERS);
      await user.click('Recipes');
      await user.click(page.getByText('Top N per group'));
      await user.tick('customer');
      await user.click('Add to pipeline');
    },
    columns: [0],
    rows: [['2'], ['3'], ['4'], ['5'], ['6']],
  },
];

test.use({ showsSql: false, ownServer: {} });

const built = scratchFolder();
test.afterAll(built.remove);

TASKS.forEach(({ title, gestures, perform, columns, rows }, index) => {
  test(`with the mouse alone: ${title}`, async ({ editor, page }) => {
    const folder = path.join(built.path, `task-${index}`);
    mkdirSync(folder);
    await editor.open({ gems: [] });
    const user = new User(editor, folder);
    await perform(user, page, editor);
    const shown = async () => (await editor.rows()).map((cells) => columns?.map((column) => cells.at(column)) ?? cells);
    await expect.poll(shown).toEqual(rows);
    expect(user.gestures).toBeLessThanOrEqual(gestures);
    await expectAccessible(page);
    writeFileSync(path.join(folder, 'task.pipeline.json'), JSON.stringify(await editor.saved()));
  });
});

for (const language of ['python', 'scala']) {
  test(`the pipelines of the tasks above give the same rows on Spark, in ${language}`, async () => {
    test.setTimeout(300_000);
    const files = TASKS.map((_, index) => `task-${index}/task.pipeline.json`);
    const { status, stdout } = await gemline(['verify', '--lang', language, ...files], { cwd: built.path });
    expect(stdout.match(/matches Spark/g), stdout).toHaveLength(TASKS.length);
    expect(status).toBe(0);
  });
}
