import { Signal } from "@lumino/signaling";
import localforage from "localforage";

/**
 * One table in the browser's storage. What the browser refuses to store is kept in memory instead, so that the
 * reader can go on working and can download it all.
 */
export class Shelf {
  /** The key of each entry that changes, in this tab or in another. */
  readonly changed = new Signal<this, { key: string; here: boolean }>(this);
  /** Null stands for a removal. */
  private readonly unstored = new Map<string, unknown>();
  private readonly store: Promise<LocalForage | undefined>;
  private readonly otherTabs: BroadcastChannel;
  private refused = false;

  constructor(name: string) {
    const store = localforage.createInstance({ name, driver: localforage.INDEXEDDB });
    this.store = store.ready().then(
      () => store,
      () => void (this.refused = true),
    );
    this.otherTabs = new BroadcastChannel(name);
    this.otherTabs.onmessage = ({ data: key }) => this.changed.emit({ key, here: false });
  }

  /** Why something here would be lost with the tab, if anything would. */
  get trouble(): "refused" | "full" | undefined {
    if (this.refused) return "refused";
    return this.unstored.size > 0 ? "full" : undefined;
  }

  async getItem<Value>(key: string): Promise<Value | null> {
    if (this.unstored.has(key)) return this.unstored.get(key) as Value | null;
    return (await (await this.store)?.getItem<Value>(key)) ?? null;
  }

  async setItem(key: string, value: unknown): Promise<void> {
    if (await this.write(key, value)) {
      this.unstored.delete(key);
      // There may be room again.
      for (const [other, waiting] of [...this.unstored]) {
        if (!(await this.write(other, waiting))) break;
        if (this.unstored.get(other) === waiting) this.unstored.delete(other);
      }
    } else {
      this.unstored.set(key, value);
    }
    this.changed.emit({ key, here: true });
  }

  removeItem(key: string): Promise<void> {
    return this.setItem(key, null);
  }

  async keys(): Promise<string[]> {
    const stored = (await (await this.store)?.keys()) ?? [];
    return [...new Set([...stored, ...this.unstored.keys()])].filter(
      (key) => this.unstored.get(key) !== null,
    );
  }

  async iterate(visit: (value: unknown, key: string) => void): Promise<void> {
    await (await this.store)?.iterate((value, key) => void (this.unstored.has(key) || visit(value, key)));
    for (const [key, value] of this.unstored) if (value !== null) visit(value, key);
  }

  private async write(key: string, value: unknown): Promise<boolean> {
    const store = await this.store;
    if (!store) return false;
    try {
      await (value === null ? store.removeItem(key) : store.setItem(key, value));
    } catch {
      return false;
    }
    this.otherTabs.postMessage(key);
    return true;
  }
}

const shelves = new Map<string, Shelf>();

/** Storage belongs to a whole host, so the site's own path is what keeps two courses apart. */
export function shelf(table: string): Shelf {
  const name = `mcip-kit ${new URL("..", location.href).pathname} ${table}`;
  if (!shelves.has(name)) shelves.set(name, new Shelf(name));
  return shelves.get(name)!;
}

/** For JupyterLite's classes, which ask localforage for their tables. */
export const SHELVES = {
  createInstance: ({ storeName }: { storeName: string }) => shelf(storeName),
} as unknown as typeof localforage;
