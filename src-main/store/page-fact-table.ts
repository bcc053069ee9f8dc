import { IdMap } from '@shared/base/id-map';
import { changedFacts, PAGE_FACT_NAMES, type PageFacts } from '@shared/merging/page-facts';
import { fieldOf } from '@shared/model/entry';
import type { ChangeSet } from '@shared/model/rows';
import type { Database } from 'better-sqlite3';
import type { Cell } from './checksums';
import { insertAll } from './insert-all';
import type { RevisionTable } from './revision-table';
import { STEP_IS_DONE } from './step-table';

/**
 * The last word on each owner, decision and note that was edited. It is kept only while there are several scenarios.
 * A colleague's scenario also has its own, which the others' do not overwrite until it has been merged.
 */
export class PageFactTable {
  constructor(
    private readonly database: Database,
    private readonly revisions: RevisionTable,
  ) {}

  since(revision: number): PageFacts {
    return this.read(new IdMap(), 'page_facts WHERE revision > ?', revision);
  }

  /** What a scenario that was put away at this revision is to show. */
  newsFor(scenario: number, revision: number): PageFacts {
    return this.read(this.since(revision), `own_facts WHERE scenario = ? AND NOT ${STEP_IS_DONE}`, scenario);
  }

  /** All but those on which a scenario has its own word. */
  sharedWith(scenario: number): PageFacts {
    const own = `SELECT entry, name FROM own_facts WHERE scenario = ? AND NOT ${STEP_IS_DONE}`;
    return this.read(new IdMap(), `page_facts WHERE (entry, name) NOT IN (${own})`, scenario);
  }

  record({ before, after }: ChangeSet): void {
    const revision = this.revisions.lastId() + 1;
    const known = this.database.prepare<[string], string>('SELECT name FROM page_facts WHERE entry = ?').pluck();
    const rows: Cell[][] = [];
    for (const [id, entry] of after.entries) {
      if (!entry) continue;
      const old = before.entries.get(id);
      const facts = old ? changedFacts(old, entry) : known.all(id).map((name) => [name, fieldOf(entry, name)]);
      for (const [name = '', value] of facts) rows.push([id, name, value || null, revision]);
    }
    if (rows.length === 0) return;
    insertAll(this.database, 'REPLACE INTO page_facts', rows, (cells) => cells);
    this.database
      .prepare(`
        DELETE FROM own_facts WHERE scenario = (SELECT scenario FROM state)
        AND (entry, name) IN (SELECT entry, name FROM page_facts WHERE revision = ?)`)
      .run(revision);
  }

  addOwn(scenario: number, facts: PageFacts): void {
    const rows = [...facts].flatMap(([id, values]) =>
      Object.entries(values).map((fact) => [scenario, id, ...fact, null]),
    );
    insertAll(this.database, 'INSERT INTO own_facts', rows, (cells) => cells);
  }

  copyOwn(from: number, to: number): void {
    this.database
      .prepare('INSERT INTO own_facts SELECT ?, entry, name, value, step FROM own_facts WHERE scenario = ?')
      .run(to, from);
  }

  /** A scenario's facts about these entries are no longer its own while the step that merged them is done. */
  noteMerged(scenario: number, entries: Iterable<string>, step: string): void {
    const update = this.database.prepare(`
      UPDATE own_facts SET step = ? WHERE scenario = ? AND NOT ${STEP_IS_DONE} AND entry IN (SELECT value FROM json_each(?))`);
    update.run(step, scenario, JSON.stringify([...entries]));
  }

  removeOwn(scenario: number): void {
    this.database.prepare('DELETE FROM own_facts WHERE scenario = ?').run(scenario);
  }

  clear(): void {
    this.database.exec('DELETE FROM page_facts; DELETE FROM own_facts');
  }

  private read(facts: PageFacts, rows: string, value: number): PageFacts {
    const select = this.database.prepare<[number], [string, string, string | null]>(
      `SELECT entry, name, value FROM ${rows}`,
    );
    for (const [id, name, text] of select.raw().iterate(value))
      if (PAGE_FACT_NAMES.includes(name)) facts.set(id, { ...facts.get(id), [name]: text ?? '' });
    return facts;
  }
}
