import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { audit } from '../testing/audit';
import { example, expect, fixture, readRows, test } from '../testing/wizard';
import type { Wizard } from '../testing/wizard';

async function openTab(wizard: Wizard, name: string): Promise<void> {
  await wizard.goTo('Preview');
  await wizard.page.getByRole('tab', { name }).click();
}

test('a remedy clears its finding, and the evaluation shows what it changed', async ({ wizard }) => {
  const { page } = wizard;
  await wizard.openExample('Customer churn');
  await openTab(wizard, 'Evaluation');
  await wizard.button('Findings 2').click();
  const finding = page.getByRole('region', { name: '-999 looks like a missing marker' });
  await expect(finding.getByRole('listitem')).toHaveText(/credit_score\s*100 rows/);
  const accuracy = wizard.row('Accuracy').getByRole('cell');
  const trained = await accuracy.first().innerText();

  await wizard.button('Treat -999 as missing').click();
  await expect(finding).toBeHidden();
  await expect(accuracy.first()).not.toHaveText(trained);
  await expect(accuracy.nth(1)).toHaveText(trained);
  await audit(wizard, 'Evaluation and the findings');
  await wizard.button('Undo').click();
  await expect(finding).toBeVisible();
});

test('the confusion matrix has totals and shares, and a cell filters the table', async ({ wizard }) => {
  const [data, spark] = await Promise.all(['data.csv', 'expected.csv'].map((name) => readRows(example('churn', name))));
  const missed = data.flatMap(({ churn }, row) => (churn === 'yes' && spark[row].prediction === 'no' ? row + 1 : []));
  await wizard.openExample('Customer churn');
  await openTab(wizard, 'Evaluation');
  const cell = wizard.button(/^Actual yes, predicted no/);
  await expect(cell.locator('strong')).toHaveText(String(missed.length));

  const churners = data.filter(({ churn }) => churn === 'yes').length;
  const cleared = spark.filter(({ prediction }) => prediction === 'no').length;
  await expect(wizard.row('yes').getByRole('cell').last()).toHaveText(churners.toLocaleString('en'));
  await expect(wizard.row('Total').getByRole('cell').first()).toHaveText(cleared.toLocaleString('en'));
  for (const [scale, whole] of Object.entries({ '% of actual': churners, '% of predicted': cleared })) {
    await wizard.button(scale).click();
    await expect(cell.locator('strong')).toHaveText(`${((100 * missed.length) / whole).toFixed(1)}%`);
  }

  await cell.click();
  await expect(wizard.page.getByRole('status').filter({ hasText: `${missed.length} rows` })).toBeVisible();
  await expect(wizard.previewCells(2).first()).toHaveText(String(missed[1]));

  const correct = data.filter(({ churn }, row) => churn === spark[row].prediction).length;
  for (const [kind, count] of Object.entries({ correct, wrong: data.length - correct })) {
    await openTab(wizard, 'Evaluation');
    await wizard.button(`all ${count.toLocaleString('en')} ${kind}`).click();
    await expect(wizard.page.getByRole('grid')).toHaveAttribute('aria-rowcount', String(count + 1));
  }
});

test('the selected row is explained, and an edited value moves its prediction', async ({ wizard }) => {
  const { page } = wizard;
  const chance = Number((await readRows(example('churn', 'expected.csv')))[2]['probability(yes)']);
  await wizard.openExample('Customer churn');
  await wizard.goTo('Preview');
  await wizard.previewCells(3).first().click();
  await openTab(wizard, 'Why this row');
  const total = wizard.row('Log-odds of “yes”').getByRole('cell');
  const logOdds = Math.log(chance / (1 - chance))
    .toFixed(4)
    .replace('-', '−');
  await expect(total).toHaveText(logOdds);
  await expect(page.getByRole('img', { name: /^Waterfall/ })).toBeVisible();

  await wizard.type('Value of contract', 'Two years');
  await expect(total).not.toHaveText(logOdds);
  await expect(wizard.row('contract')).toContainText(/code \d, Two years/);
  await expect(page.getByText(/^Before/).locator('..')).toContainText(chance.toFixed(4));
  await audit(wizard, 'Why this row');
  await wizard.button('Reset values').click();
  await expect(total).toHaveText(logOdds);

  await openTab(wizard, 'Trees');
  await expect(page.locator('[aria-current="true"]', { hasText: 'contract' }).first()).toContainText('Monthly');
  await expect(page.getByText(/leaves, adding to the log-odds of “yes”/)).toBeVisible();
  await audit(wizard, 'Trees');
});

test('a model alone has importances, trees to save and lines to retrain it', async ({ wizard, app, folder }) => {
  await wizard.load('Model', fixture('spark-xgboost', 'keep-bucket-undeclared-types', 'pipeline'), 'folder');
  await openTab(wizard, 'Importance');
  await wizard.button('Weight').click();
  await expect(wizard.page.getByRole('img', { name: /^Weight: .*carrier \d+/ })).toBeVisible();
  await audit(wizard, 'Importance');

  await openTab(wizard, 'Trees');
  const out = join(folder, 'trees.json');
  await app.dialogs.willSave(out);
  await wizard.button('Save as JSON…').click();
  await wizard.button('Dismiss').click();
  expect(JSON.parse(await readFile(out, 'utf8'))).toHaveLength(12);

  await wizard.button(/^Findings/).click();
  await wizard.button('Lines to retrain…').first().click();
  await wizard.button('PySpark').click();
  await audit(wizard, 'the lines to retrain');
  await wizard.button('Copy').click();
  await expect.poll(() => app.clipboard()).toContain('feature_types=list("ccqqqqqq")');
});

test('coefficients that are all 0 have no bars', async ({ wizard }) => {
  await wizard.load('Model', fixture('spark', 'logistic-sparse-matrix', 'pipeline.zip'));
  await openTab(wizard, 'Importance');
  const chart = wizard.page.getByRole('img', { name: /weight 0\.0+, stops 0\.0+$/ });
  const bars = chart.locator('rect');
  await expect(bars).toHaveCount(2);
  await expect(bars.first()).toHaveAttribute('width', '0');
});

test('the report stands alone, names the saved PMML and keeps text as text', async ({ wizard, app, folder }) => {
  await wizard.openExample('Customer churn');
  await wizard.goTo('Export');
  await wizard.type('Model name', '</title><b>Q3 & Q4</b>');
  const pmml = await wizard.savePmml(join(folder, 'churn.pmml'));
  const out = join(folder, 'report.html');
  await app.dialogs.willSave(out);
  await wizard.button('Save report…').click();
  await wizard.button('Dismiss').click();

  const html = await readFile(out, 'utf8');
  for (const content of [pmml, await readFile(example('churn', 'data.csv'))]) {
    expect(html).toContain(createHash('sha256').update(content).digest('hex'));
  }
  expect(html).toContain('2,000 of 2,000 rows agree');
  expect(html).toContain('-999 looks like a missing marker');
  expect(html).toMatch(/<svg[^>]*aria-label="True against false positive rate"/);
  expect(html).toContain('&lt;b&gt;Q3 &amp; Q4&lt;/b&gt;');
  expect(html).not.toMatch(/<b>|<script|\b(src|href)=|url\(|@import/);
  expect(html).not.toContain(example());
});
