import { urlHash, UrlMap } from './url-map';

interface UrlCell<Value> {
  readonly url: string;
  /** Undefined once deleted. */
  value: Value | undefined;
}

/** Stands in for a `Map` that is keyed by every URL of a site, with the speed of a `UrlMap`. */
export class OrderedUrlMap<Value> {
  size = 0;
  private readonly cells: UrlCell<Value>[] = [];
  private readonly index = new UrlMap<UrlCell<Value>>(({ url }) => url, 'exact');

  constructor(expectedSize = 0) {
    this.index.reserve(expectedSize);
  }

  get(url: string): Value | undefined {
    return this.index.get(url)?.value;
  }

  has(url: string): boolean {
    return this.get(url) !== undefined;
  }

  set(url: string, value: Value, hash?: number): void {
    const cell = this.cellOf(url, hash);
    if (cell.value === undefined) this.size += 1;
    cell.value = value;
  }

  /** Stores the value unless the URL has one, which is then returned. */
  add(url: string, value: Value): Value | undefined {
    const cell = this.cellOf(url);
    if (cell.value !== undefined) return cell.value;
    cell.value = value;
    this.size += 1;
    return undefined;
  }

  delete(url: string): boolean {
    const cell = this.index.get(url);
    if (cell?.value === undefined) return false;
    cell.value = undefined;
    this.size -= 1;
    return true;
  }

  /** In the order in which their URLs were first seen. */
  values(): Value[] {
    const values: Value[] = [];
    this.forEach((value) => values.push(value));
    return values;
  }

  forEach(visit: (value: Value, url: string) => void): void {
    for (const { url, value } of this.cells) if (value !== undefined) visit(value, url);
  }

  private cellOf(url: string, hash = urlHash(url)): UrlCell<Value> {
    const known = this.index.get(url, hash);
    if (known) return known;
    const cell: UrlCell<Value> = { url, value: undefined };
    this.cells.push(cell);
    this.index.update(url, cell, (_none, added) => added, hash);
    return cell;
  }
}
