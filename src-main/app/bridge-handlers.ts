import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { FileHandle, GrantMode } from '@shared/base/method';
import { BRIDGE, isSiteFileName, type BridgeName, type BridgeResult } from '@shared/bridge/bridge';
import { CHANNELS } from '@shared/bridge/channels';
import { app, clipboard, dialog, ipcMain, shell, type IpcMainInvokeEvent, type OpenDialogOptions } from 'electron';
import { z } from 'zod';
import { jobOf, userIn } from '../crawl/job';
import { refusalOfFailure } from '../store/unreadable';
import { Crawls } from './crawls';
import type { Desktop } from './desktop';
import { ExportFolders } from './export-folders';
import { writePicture } from './pictures';
import { PAGE_URL } from './security';
import type { SiteWindow } from './site-window';

type BridgeHandlers = {
  readonly [Name in BridgeName]: (
    asker: SiteWindow,
    input: z.output<(typeof BRIDGE)[Name]['input']>,
  ) => BridgeResult<Name> | Promise<BridgeResult<Name>>;
};

function handlersFor(desktop: Desktop): BridgeHandlers {
  const startFolder = ({ engine: { sitePath } }: SiteWindow): string =>
    sitePath && sitePath !== desktop.samplePath ? dirname(sitePath) : app.getPath('documents');
  const choose = async (asker: SiteWindow, mode: GrantMode, options: OpenDialogOptions): Promise<FileHandle[]> => {
    const { filePaths } = await dialog.showOpenDialog(asker.window, { defaultPath: startFolder(asker), ...options });
    return Promise.all(filePaths.map((path) => asker.engine.grant(path, mode)));
  };
  const exportFolders = new ExportFolders(join(app.getPath('userData'), 'export-folders.json'));
  const crawls = new Crawls(join(app.getPath('userData'), 'Crawls'));
  const handlers: BridgeHandlers = {
    'window.connect'(asker) {
      const { sitePath } = asker.engine;
      const state = desktop.stateFor(asker);
      const command = asker.firstCommand;
      asker.firstCommand = null;
      asker.connect();
      return { state, siteName: sitePath && basename(sitePath), command };
    },
    'engine.restart': ({ engine }, { reopen }) => engine.interrupt(reopen),
    'window.new': ({ engine }, { file }) => desktop.open(file ? engine.pathOf(file, 'edit') : null),
    'window.closing'(asker, { answer }) {
      if (answer === 'stay') desktop.isQuitting = false;
      asker.hearClosingAnswer(answer);
    },
    'window.setMenu'(asker, { items }) {
      asker.menuItems = items;
      desktop.showMenu(asker);
    },
    'preferences.set': (_asker, preferences) => desktop.setPreferences(preferences),
    'file.open': (asker, { mode, multiple, ...options }) =>
      choose(asker, mode, { ...options, properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'] }),
    'file.folder': async (asker, options) =>
      (await choose(asker, 'write', { ...options, properties: ['openDirectory', 'createDirectory'] }))[0] ?? null,
    async 'file.exportFolder'(asker, { target, title }) {
      const site = asker.engine.sitePath ?? '';
      const last = exportFolders.recall(site, target);
      if (title === undefined)
        return last === null ? null : { file: await asker.engine.grant(last, 'write'), path: last };
      const defaultPath = last ?? startFolder(asker);
      const [file] = await choose(asker, 'write', {
        title,
        defaultPath,
        properties: ['openDirectory', 'createDirectory'],
      });
      if (!file) return null;
      const path = asker.engine.pathOf(file, 'write');
      exportFolders.remember(site, target, path);
      return { file, path };
    },
    async 'file.save'(asker, { name, ...options }) {
      const { canceled, filePath } = await dialog.showSaveDialog(asker.window, {
        ...options,
        defaultPath: join(startFolder(asker), name.replace(/[\\/:*?"<>|]|^\.+/g, '-')),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled || !filePath) return null;
      // GTK adds no extension. Ours must not lead to a file that the user was not asked about.
      const completed = extname(filePath) === '' ? filePath + extname(name).replace(/[^.\w]/g, '') : filePath;
      return asker.engine.grant(existsSync(completed) ? filePath : completed, 'write');
    },
    'file.reveal': ({ engine }, { file }) => shell.showItemInFolder(engine.pathOf(file, 'read')),
    'file.sample': async ({ engine }) => ({
      file: await engine.grant(desktop.samplePath, 'write'),
      exists: existsSync(desktop.samplePath),
    }),
    async 'picture.save'(asker, { name, picture }) {
      const filters = [{ name: picture.format.toUpperCase(), extensions: [picture.format] }];
      const file = await handlers['file.save'](asker, { name: `${name}.${picture.format}`, filters });
      if (file) await writePicture(asker.engine.pathOf(file, 'write'), picture);
      return file;
    },
    async 'crawl.begin'(asker, { start, ...scope }) {
      const isTyped = typeof start === 'string';
      try {
        const job = jobOf(isTyped ? { address: start } : { folder: asker.engine.pathOf(start, 'read') }, scope);
        const crawl = await crawls.begin(asker, job);
        return { ok: true, value: crawl && { ...crawl, user: isTyped ? userIn(start) : undefined } };
      } catch (error) {
        return { ok: false, refusal: refusalOfFailure(error) };
      }
    },
    'crawl.unfinished': (asker) => crawls.unfinished(asker),
    'crawl.discard': ({ engine }, { file }) => crawls.discard(engine.pathOf(file, 'edit')),
    'browser.open': (_asker, { url }) => shell.openExternal(new URL(url).href),
    'clipboard.write': (_asker, { text }) => clipboard.writeText(text),
    'text.edit': ({ window }, { action }) => window.webContents[action](),
  };
  return handlers;
}

/** The only listeners for what a page sends, and the one place where that is validated. */
export function answerPages(desktop: Desktop): void {
  const handlers = handlersFor(desktop);
  const askerOf = ({ sender, senderFrame }: IpcMainInvokeEvent): SiteWindow => {
    const asker = desktop.windowOf(sender);
    if (!asker || senderFrame?.url.split('#')[0] !== PAGE_URL) throw new Error('Only the app’s own page may ask.');
    return asker;
  };
  ipcMain.handle(CHANNELS.ask, (event, name: BridgeName, input: unknown) => {
    if (!Object.hasOwn(BRIDGE, name)) throw new Error('There is no such request.');
    const handler = handlers[name] as (asker: SiteWindow, input: unknown) => unknown;
    return handler(askerOf(event), BRIDGE[name].input.parse(input));
  });
  // The preload script alone sends this, for a drop that the user really made.
  ipcMain.handle(CHANNELS.drop, async (event, paths: unknown) => {
    const asker = askerOf(event);
    const granting = z
      .array(z.string().min(1))
      .parse(paths)
      .map((path) => asker.engine.grant(path, isSiteFileName(path) ? 'edit' : 'read'));
    asker.send({ type: 'dropped', files: await Promise.all(granting) });
  });
}
