import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const HTML_FILE = /\.[sx]?html?$/i;

/** The files below a folder, as paths with `/`, in order. Hidden ones and `node_modules` are left out, and symbolic links go to `links`. */
export function* filesIn(root: string, links: string[] = [], inside = ''): Generator<string> {
  const items = readdirSync(join(root, inside), { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const item of items) {
    if (item.name.startsWith('.') || item.name === 'node_modules') continue;
    if (item.isDirectory()) yield* filesIn(root, links, `${inside}${item.name}/`);
    else if (item.isFile()) yield inside + item.name;
    else if (item.isSymbolicLink()) links.push(inside + item.name);
  }
}

/** The same, and after them the further names that symbolic links give to those very files. No link is walked into, so a circle ends. */
export function servedFiles(root: string): string[] {
  const links: string[] = [];
  const files = [...filesIn(root, links)];
  const realRoot = realpathSync(root);
  const linksTo = Map.groupBy(
    links.filter((link) => existsSync(join(root, link))),
    (link) => relative(realRoot, realpathSync(join(root, link))).replaceAll(sep, '/'),
  );
  const names = [...files, ...files.flatMap((name) => linksTo.get(name) ?? [])];
  const inLinkedFolders = (name: string): string[] =>
    [...name.matchAll(/\//g)].flatMap(({ index }) =>
      (linksTo.get(name.slice(0, index)) ?? []).map((link) => link + name.slice(index)),
    );
  return [...names, ...names.flatMap(inLinkedFolders)];
}
