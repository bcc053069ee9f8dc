import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { expect, test } from '../support/app';
import { listUrls } from './main-job';

const PAGES = `url,title
/study,Study
/study/fees,Fees
/study/fees/loans,Loans
/study/grants,Grants
/admissions,Admissions
/open-day-2019,Open day 2019`;

// No click, `focus` or `fill` here: a step fails if the one before it has left the focus in the wrong place.
test('the whole job by keyboard alone', async ({ app }) => {
  const page = await app.launch(null);
  const { keyboard } = page;
  const [dialog, tree] = [page.getByRole('dialog'), page.getByRole('tree', { name: 'Pages' })];
  const tabTo = async (control: Locator) => {
    await expect(control).toBeEnabled();
    for (let stops = 0; stops < 30 && !(await control.and(page.locator(':focus')).count()); stops += 1)
      await keyboard.press('Tab');
    await expect(control).toBeFocused();
  };
  const push = async (name: string) => {
    await tabTo(dialog.getByRole('button', { name, exact: true }));
    await keyboard.press('Enter');
  };
  const inPalette = async (text: string, first: string) => {
    await keyboard.press('ControlOrMeta+k');
    await expect(dialog.getByRole('searchbox')).toBeFocused();
    await keyboard.type(text);
    await expect(page.getByRole('menuitem').first()).toContainText(first);
    await keyboard.press('Enter');
  };
  const expectCursorOn = async (url: string) => {
    await expect(app.row(url)).toHaveAttribute('aria-selected', 'true');
    await expect(tree).toBeFocused();
  };
  const goTo = async (url: string) => {
    await inPalette(url, url);
    await expectCursorOn(url);
  };
  const choosePage = async (text: string, preview: string) => {
    await expect(dialog.getByRole('combobox')).toBeFocused();
    await keyboard.type(text);
    await expect(dialog.locator('.edit-preview')).toContainText(preview);
    await keyboard.press('Enter');
  };
  const chooseFolder = async (name: string) => {
    mkdirSync(join(app.folder, name));
    await app.chooseFiles(join(app.folder, name));
  };

  await test.step('import', async () => {
    await keyboard.press('ControlOrMeta+i');
    await app.chooseFiles(app.file('pages.csv', PAGES));
    await push('Choose files…');
    await app.chooseFiles(app.site);
    await push('Import and save…');
    await expectCursorOn('/');
  });

  await test.step('move', async () => {
    await goTo('/study/fees');
    await keyboard.press('ControlOrMeta+Shift+m');
    await choosePage('admis', '/admissions/fees');
    await expectCursorOn('/admissions/fees');
    await expect(page.locator('#announcer')).toContainText('2 URLs change');
  });

  await test.step('rename', async () => {
    await keyboard.press('F2');
    await expect(tree.getByRole('textbox')).toBeFocused();
    await keyboard.type('Funding\n');
    // An imported page keeps its slug, and the toast offers the alternative.
    const offer = page.getByRole('button', { name: 'Make the URL follow the title' });
    await expect(offer).toBeVisible();
    await keyboard.press('Shift+F6');
    await expect(offer).toBeFocused();
    await keyboard.press('Enter');
    await expectCursorOn('/admissions/funding');
  });

  await test.step('merge', async () => {
    await goTo('/study/grants');
    await inPalette('merge', 'Merge into…');
    await expect(dialog.getByRole('heading')).toHaveText('Merge “Grants”');
    await choosePage('funding', 'Merge “Grants” into “Funding”');
    await expectCursorOn('/admissions/funding');
  });

  await test.step('retire', async () => {
    await goTo('/open-day-2019');
    await keyboard.press('Delete');
    await expect(dialog.getByRole('radio', { name: 'Another page' })).toBeFocused();
    for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await keyboard.press(key);
    await expectCursorOn('/');
  });

  await test.step('sign off', async () => {
    await app.menu('view.compare');
    await expect(page.getByRole('tree', { name: 'After' })).toBeFocused();
    await chooseFolder('review');
    await inPalette('sign-off', 'Review for sign-off…');
    await push('Choose a folder…');
    await expect(page.locator('.toast')).toContainText('Wrote review.html');
    expect(readFileSync(join(app.folder, 'review/review.html'), 'utf8')).toContain('/admissions/funding/loans');
  });

  await test.step('publish and export', async () => {
    await chooseFolder('nginx');
    await keyboard.press('ControlOrMeta+e');
    await expect(dialog.getByLabel('Name of the publication')).toBeFocused();
    await keyboard.type('Autumn\n');
    await expect(dialog.getByRole('heading', { name: 'Published “Autumn”' })).toBeVisible();
    await keyboard.press('Escape');
    expect(readFileSync(join(app.folder, 'nginx/http.conf'), 'utf8')).toContain('/study/fees/loans');
    expect(app.redirects()).toEqual([
      '/open-day-2019 → 410',
      '/study/fees → /admissions/funding',
      '/study/fees/loans → /admissions/funding/loans',
      '/study/grants → /admissions/funding',
    ]);
  });

  await test.step('undo', async () => {
    await expect(dialog).toBeHidden();
    await keyboard.press('ControlOrMeta+3');
    for (const url of ['/open-day-2019', '/study/grants', '/admissions/fees', '/admissions/fees', '/study/fees']) {
      await keyboard.press('ControlOrMeta+z');
      await expectCursorOn(url);
    }
    expect(listUrls(app)).toEqual(['/', ...PAGES.match(/^\/[^,]+/gm)!]);
    expect(app.redirects()).toEqual([
      '/admissions/funding → /study/fees',
      '/admissions/funding/loans → /study/fees/loans',
    ]);
  });
});
