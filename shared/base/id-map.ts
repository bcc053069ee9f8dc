export const LARGEST_NUMBERED = 1 << 22;

/** The number that an id spells in the one way that `String` would, or -1. */
export function numberOfId(id: string): number {
  let number = 0;
  for (let index = 0; index < id.length && number < LARGEST_NUMBERED; index += 1) {
    const digit = id.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9 || (digit === 0 && index === 0)) return -1;
    number = number * 10 + digit;
  }
  return id === '' || number >= LARGEST_NUMBERED ? -1 : number;
}

/** What `Map` and `IdMap` both offer, for code that takes either. */
export interface ReadonlyKeyed<Value, Key = string> extends Iterable<[Key, Value]> {
  readonly size: number;
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  keys(): MapIterator<Key>;
  values(): MapIterator<Value>;
  forEach(visit: (value: Value, key: Key) => void): void;
}

export interface Keyed<Value, Key = string> extends ReadonlyKeyed<Value, Key> {
  set(key: Key, value: Value): void;
  delete(key: Key): boolean;
  clear(): void;
}

/**
 * A map for when the keys may be all of a site's ids. V8 files the string keys of every `Map` and `Set` in one table,
 * where consecutive numbers form a run that all other strings must search through: with a million ids in it, each new
 * key of any map took forty times as long. An id that is deleted and set again keeps its place in the order.
 * It is no `Map`: to send one to another process, send its pairs.
 */
export class IdMap<Value extends {} | null> implements Keyed<Value> {
  private count = 0;
  private ids: string[] = [];
  /** Undefined once deleted. */
  private items: (Value | undefined)[] = [];
  private numbered: (number | undefined)[] = [];
  private named: Map<string, number> | undefined;

  constructor(pairs: Iterable<readonly [string, Value]> = []) {
    for (const [id, value] of pairs) this.set(id, value);
  }

  get size(): number {
    return this.count;
  }

  get(id: string): Value | undefined {
    const position = this.positionOf(id);
    return position === undefined ? undefined : this.items[position];
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }

  set(id: string, value: Value): this {
    const number = numberOfId(id);
    const position = number >= 0 ? this.numbered[number] : this.named?.get(id);
    if (position === undefined || this.items[position] === undefined) this.count += 1;
    if (position !== undefined) this.items[position] = value;
    else {
      if (number >= 0) this.numbered[number] = this.ids.length;
      else (this.named ??= new Map()).set(id, this.ids.length);
      this.ids.push(id);
      this.items.push(value);
    }
    return this;
  }

  delete(id: string): boolean {
    const position = this.positionOf(id);
    if (position === undefined || this.items[position] === undefined) return false;
    this.items[position] = undefined;
    this.count -= 1;
    return true;
  }

  clear(): void {
    [this.count, this.ids, this.items, this.numbered, this.named] = [0, [], [], [], undefined];
  }

  /** Several times quicker than the iterators. */
  forEach(visit: (value: Value, id: string) => void): void {
    for (let position = 0; position < this.ids.length; position += 1) {
      const value = this.items[position];
      if (value !== undefined) visit(value, this.ids[position] as string);
    }
  }

  *entries(): MapIterator<[string, Value]> {
    for (let position = 0; position < this.ids.length; position += 1) {
      const value = this.items[position];
      if (value !== undefined) yield [this.ids[position] as string, value];
    }
  }

  *keys(): MapIterator<string> {
    for (let position = 0; position < this.ids.length; position += 1)
      if (this.items[position] !== undefined) yield this.ids[position] as string;
  }

  *values(): MapIterator<Value> {
    for (const value of this.items) if (value !== undefined) yield value;
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  private positionOf(id: string): number | undefined {
    if (this.count === 0) return undefined;
    // V8 remembers a string's number, so this is quicker than `numberOfId`. It also reads “01” as 1, hence the comparison.
    const position = this.numbered[Number(id) & (LARGEST_NUMBERED - 1)];
    if (position !== undefined && this.ids[position] === id) return position;
    return numberOfId(id) < 0 ? this.named?.get(id) : undefined;
  }
}

export type ReadonlyIdSet = Pick<IdSet, 'size' | 'has' | typeof Symbol.iterator>;

/** The set that goes with `IdMap`. */
export class IdSet {
  private readonly members = new IdMap<true>();

  constructor(ids: Iterable<string> = []) {
    for (const id of ids) this.add(id);
  }

  get size(): number {
    return this.members.size;
  }

  has(id: string): boolean {
    return this.members.has(id);
  }

  add(id: string): this {
    this.members.set(id, true);
    return this;
  }

  delete(id: string): boolean {
    return this.members.delete(id);
  }

  clear(): void {
    this.members.clear();
  }

  [Symbol.iterator](): MapIterator<string> {
    return this.members.keys();
  }
}
