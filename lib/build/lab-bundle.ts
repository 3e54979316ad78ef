import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, type Plugin, build } from "esbuild";
import { PACKAGE_ROOT } from "../package-root";
import { LAB_BUNDLE } from "../jupyter/lab/bundle";
import { labPatches } from "./lab-patches";
import { settingSchemas } from "./lab-schemas";
import { licenceNotices } from "./licences";
import { FRONTEND, packageFolder, readManifest, versionOf } from "./packages";

/** JupyterLab's sources are written for webpack; this gives esbuild the same rules. */
const webpackConventions: Plugin = {
  name: "webpack-conventions",
  setup(bundler) {
    // In CSS, "~name" means a package.
    bundler.onResolve({ filter: /^~/ }, ({ path, kind, resolveDir }) =>
      bundler.resolve(path.slice(1), { kind, resolveDir }),
    );
    // An SVG file is text to a script, but a picture to a style sheet.
    bundler.onResolve({ filter: /^[^:~]*\.svg([?#].*)?$/ }, ({ path, kind, resolveDir }) => {
      if (kind !== "url-token") return null;
      const file = join(resolveDir, path.replace(/[?#].*/, ""));
      // SVG fonts are large, and no current browser asks for them.
      const picture = path.includes("webfonts/") ? "" : readFileSync(file, "base64");
      return { path: `data:image/svg+xml;base64,${picture}`, external: true };
    });
  },
};

const SHARED_OPTIONS = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  minify: true,
  logLevel: "error",
  plugins: [webpackConventions, labPatches],
  loader: {
    ".svg": "text",
    ".raw.css": "text",
    ".png": "dataurl",
    ".gif": "dataurl",
    ".woff2": "file",
    ".woff": "file",
    // Font formats that no current browser asks for.
    ".ttf": "empty",
    ".eot": "empty",
  },
} satisfies BuildOptions;

function extensionNames(): string[] {
  const source = readFileSync(join(FRONTEND, "standard-plugins.ts"), "utf8");
  return [...source.matchAll(/from "(@jupyterlab\/[\w-]+-extension)"/g)].map((match) => match[1]);
}

/** Writes JupyterLab, its themes and its settings' schemas to dist/, so that running it needs none of its packages. */
export async function bundleLab(): Promise<void> {
  rmSync(LAB_BUNDLE, { recursive: true, force: true });
  const extensions = extensionNames();
  const styles = extensions
    .map((name) => `${name}/style/index.js`)
    .filter((style) => existsSync(packageFolder(style)));

  const { metafile } = await build({
    ...SHARED_OPTIONS,
    stdin: {
      contents: [...styles, "./jupyterlab"].map((module) => `import "${module}";`).join("\n"),
      resolveDir: FRONTEND,
    },
    outdir: LAB_BUNDLE,
    entryNames: "jupyterlab",
    // What Lab imports on demand, such as MathJax and the editor's languages, stays out of the way of its start.
    splitting: true,
    chunkNames: "parts/[hash]",
    assetNames: "fonts/[name]",
    format: "esm",
    metafile: true,
    external: ["mermaid", "@mermaid-js/*"],
    // Some of Lab's packages look for Node's globals.
    banner: { js: 'var process = { env: {}, argv: [], cwd: () => "/" };' },
    define: {
      __dirname: '"/"',
      global: "globalThis",
      "process.env.NODE_ENV": '"production"',
      PACKAGE_VERSION: JSON.stringify(versionOf("mathjax-full")),
    },
  });

  for (const name of extensions) {
    const theme = readManifest(packageFolder(name)).jupyterlab?.themePath;
    if (theme === undefined) continue;
    const outfile = join(LAB_BUNDLE, "themes", name, "index.css");
    await build({ ...SHARED_OPTIONS, entryPoints: [join(packageFolder(name), theme)], outfile });
  }

  const version = versionOf("@jupyterlab/application");
  writeFileSync(
    join(LAB_BUNDLE, "manifest.json"),
    JSON.stringify({ version, schemas: settingSchemas(extensions) }),
  );
  writeFileSync(join(LAB_BUNDLE, "licences.txt"), licenceNotices(Object.keys(metafile.inputs)));
}
