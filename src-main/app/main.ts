import { resolve } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import { answerPages } from './bridge-handlers';
import { Desktop } from './desktop';
import { confinePages } from './security';

/** Run from a checkout, Electron's first argument is the app's folder. */
const sitePaths = process.argv
  .slice(1)
  .filter((argument) => !argument.startsWith('-'))
  .map((argument) => resolve(argument))
  .filter((path) => path !== resolve(app.getAppPath()));

function start(): void {
  confinePages();
  const started = app.whenReady().then(() => {
    const desktop = new Desktop();
    answerPages(desktop);
    app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
    app.on('activate', () => desktop.hasWindows || desktop.open(null));
    app.on('before-quit', () => (desktop.isQuitting = true));
    return desktop;
  });
  const open = (paths: readonly string[]): void =>
    void started.then((desktop) => (paths.length > 0 ? paths : [null]).forEach((path) => desktop.open(path)));

  // macOS names a double-clicked file by this event, which at a cold start comes before `ready`.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (app.isReady()) open([path]);
    else sitePaths.push(path);
  });
  app.on('second-instance', (_event, _argv, _folder, paths) => open(z.array(z.string()).catch([]).parse(paths)));
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());
  app.once('ready', () => open(sitePaths));
}

if (app.requestSingleInstanceLock(sitePaths)) start();
else app.quit();
