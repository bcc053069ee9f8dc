import { expect, test } from '../support/app';

test('a problem is fixed in one click, or by choosing a fate', async ({ app }) => {
  app.publishSite('/grants/faq', '/grants/terms', '/funding');
  app.cli('remove', '/grants', '--redirect-to', '/funding', '--children', 'undecided');
  const page = await app.launch();
  await app.menu('site.publish');
  await page.getByRole('button', { name: 'Show problems' }).click();
  const problems = page.getByRole('region', { name: 'Problems' }).getByRole('listitem');
  await expect(problems).toHaveCount(2);
  await expect(page.getByRole('button', { name: 'Match the old URLs' })).toBeVisible();

  await page.getByRole('button', { name: 'Fix all errors…' }).click();
  const question = page.getByRole('dialog', { name: 'Apply 2 fixes?' });
  await expect(question).toContainText('→ Redirect to “funding”');
  await question.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByText('No problems')).toBeVisible();
  await app.menu('edit.undo');
  await expect(problems).toHaveCount(2);
  await app.expectAccessible();
  await problems.first().getByRole('button', { name: 'Redirect to “funding”' }).click();
  await expect(problems).toHaveCount(1);
  await problems.getByRole('button', { name: 'Choose…' }).click();
  await page.getByText('Nothing (410 Gone)').click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('No problems')).toBeVisible();
  expect(app.redirects()).toEqual(['/grants → /funding', '/grants/faq → /funding', '/grants/terms → 410']);
});
