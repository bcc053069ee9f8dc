import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { logLine, logLines } from '../support/log-lines';
import { pick } from '../support/pick';

const daysFromNow = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 16);

test('a log leads to fixes by keyboard, a sheet, and a retired rule', async ({ app }) => {
  app.publishSite('/study/fees', '/study/law', '/admissions');
  app.cli('move', '/study/fees', '/study/law', '--to', '/admissions');
  app.cli('publish', '--name', 'Launch');
  const after = daysFromNow(0.01);
  const log = [
    logLine(daysFromNow(-3), '/study', 200),
    logLines(4, after, '/Admissions/', 404, { referrer: 'https://news.example/story' }),
    logLines(3, after, '/campaign', 404),
    logLines(2, after, '/study/fees', 404),
  ];
  const page = await app.launch();
  await app.menu('view.audit');
  await page.getByRole('button', { name: 'Import logs…' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await app.dropFiles(app.file('access.log', log.join('')));
  await expect(page.getByRole('dialog')).toContainText('10 answers for the audit');
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();

  const list = page.getByRole('listbox', { name: /^Findings/ });
  const details = page.getByRole('region', { name: 'The selected finding' });
  await expect(list.getByRole('option')).toHaveText([
    /^4\/Admissions\//,
    /^3\/campaign/,
    /^2\/study\/fees.*Not redirected/,
  ]);
  await expect(details).toContainText('https://news.example/story');
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', /9 not found/);
  await expect(page.getByRole('slider')).toContainText('Launch');
  await app.expectAccessible();
  await list.focus();
  await page.keyboard.type('fa');
  await expect(list.getByRole('option')).toHaveText([/^2\/study\/fees/]);
  expect(app.redirects()).toContain('/Admissions/ → /admissions');
  await pick(page, /List/, 'Accepted (1)');
  await details.getByRole('button', { name: 'Reopen' }).click();
  await expect(page.getByText('No finding is in this list')).toBeVisible();

  await app.chooseFiles(app.folder);
  await page.getByRole('button', { name: 'Export as a sheet…' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /folder/ })
    .click();
  await expect(page.getByText(/audit\.csv/).first()).toBeVisible();
  expect(readFileSync(join(app.folder, 'audit.csv'), 'utf8')).toContain('/campaign,unknown-url,3');

  await page.getByRole('tab', { name: 'Unused rules' }).click();
  await page.getByRole('button', { name: 'Retire 1 rule…' }).click();
  await expect(page.getByRole('dialog')).toContainText(/unused since \w{3} \d+, \d{4}/);
  await page.getByRole('dialog').getByRole('button', { name: 'Retire' }).click();
  await expect(page.getByText(/^People have used every rule/)).toBeVisible();
  await app.menu('view.redirects');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    /^\/Admissions\/.*4\w{3} \d/,
    /^\/study\/fees.*2\w{3} \d/,
  ]);
});
