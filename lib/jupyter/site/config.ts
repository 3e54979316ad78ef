// What `mcip site` and the code that runs in a site agree on. Both sides import this file.

/** In Lab's page, under the name `site`. */
export interface SiteConfig {
  readonly title: string;
  /** When the site was written, in milliseconds. */
  readonly published: number;
  /** The zip of the course's files, from the site's root. */
  readonly archive: string;
  /** A digest of each file in it, by its path. */
  readonly files: Readonly<Record<string, string>>;
  readonly firstNotebook: string;
  /** As the local kernel describes itself, so that a notebook can move between the two. */
  readonly kernel: {
    readonly spec: { readonly name: string; readonly display_name: string; readonly language: string };
    readonly language_info: object;
  };
}

/** kit.json: the installed package, as the kernel's disk has it. Paths are those on that disk. */
export interface KitImage {
  readonly texts: Readonly<Record<string, string>>;
  /** Large files, by their address beside kit.json. */
  readonly fetched: Readonly<Record<string, string>>;
  /** The file that each package's name leads to. */
  readonly packages: Readonly<Record<string, string>>;
}

/** At the head of the service worker. Addresses start from the site's root. */
export interface OfflineList {
  readonly version: string;
  /** These change from one upload to the next. */
  readonly pages: readonly string[];
  /** These have their content's digest in their address, and so never change. */
  readonly assets: readonly string[];
}

/** The two folders on the kernel's disk. */
export const KIT_FOLDER = "/node_modules/mcip-kit";
export const WORK_FOLDER = "/work";

/** Files by their path in the reader's work. Null is a file that is gone, and "folder" a folder. */
export type FileChanges = Map<string, Uint8Array | "folder" | null>;

export interface KernelRequest {
  readonly type: string;
  readonly content: Record<string, unknown>;
  readonly metadata: Record<string, unknown>;
  readonly count: number;
  readonly files: FileChanges;
  /** A blob's address, which the page revokes to interrupt the request. */
  readonly lifeline: string;
}

export type FromKernel =
  | { readonly kind: "publish"; readonly type: string; readonly content: Record<string, unknown> }
  | { readonly kind: "reply"; readonly content: Record<string, unknown>; readonly files: FileChanges };
