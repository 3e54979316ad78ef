// Paths have forward slashes, on Windows too.

const ENDINGS = [".ts", ".js", ".json", "/index.ts", "/index.js"];

export function isRelative(request: string): boolean {
  return /^\.\.?(\/|$)/.test(request);
}

/** The file that a relative import means. As for the type checker, "./a" and "./a.js" both prefer a.ts. */
export function resolveFile(
  request: string,
  from: string,
  exists: (path: string) => boolean,
): string | undefined {
  const parts = from.split("/").slice(0, -1);
  for (const part of request.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  const path = parts.join("/");
  return [path.replace(/\.([cm]?)js$/, ".$1ts"), path, ...ENDINGS.map((ending) => path + ending)].find(
    exists,
  );
}

export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder, path].map((each) => each.split("/").filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/");
}
