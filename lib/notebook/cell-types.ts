// To the type checker each cell is a module, which imports what it needs from the cells that ran before it.
// So a type never has to be written out to reach the next cell.
import type * as TS from "typescript";
import { adviceOn } from "./advice";
import { languageOptions, problemIn } from "./erase-types";
import { CompileError, type Problem } from "./errors";
import { declaredBy, importedBy, variablesOf } from "./names";
import { relativePath } from "./paths";
import { parse, typescript } from "./typescript";
import { WEB_GLOBALS } from "./web-globals";

/** TypeScript's numbers for `const xs = []` or `let x;` whose type it cannot tell. Such a variable may hold anything. */
const UNTYPED_VARIABLE = [7005, 7034];
const CANNOT_FIND_MODULE = [2307, 2882];

/** The files as the type checker sees them. Paths are absolute, with forward slashes. */
export interface TypesHost {
  /** The notebook's folder. */
  readonly folder: string;
  /** Where TypeScript's own lib.*.d.ts files are. */
  readonly libFolder: string;
  /** The declaration file of each package that can be imported from any folder. */
  readonly packageTypes: Readonly<Record<string, string>>;
  /** The declaration file of Node's API, where there is a Node. */
  readonly nodeTypes?: string;
  readFile(path: string): string | undefined;
  /** Whether a file belongs to a package, and so neither changes nor holds the reader's mistakes. */
  isInstalled(path: string): boolean;
  fileExists?(path: string): boolean;
  directoryExists?(path: string): boolean;
  realpath?(path: string): string;
}

interface Declaration {
  readonly name: string;
  /** A class, an enum and an import are "both". A type and a value may share a name. */
  readonly meaning: "constant" | "variable" | "type" | "both";
}

/** The cell that is being typed or run, as the language service sees it. */
export interface OpenCell {
  readonly service: TS.LanguageService;
  readonly path: string;
  /** Where the cell's own text starts, after the imports that were put before it. */
  readonly offset: number;
}

export class CellTypes {
  private readonly service: TS.LanguageService;
  /** The texts that are on no disk: the cells, and two files that are always there. */
  private readonly texts = new Map<string, string>();
  private declared: (Declaration & { readonly cell: string })[] = [];
  /** Cells that stay in force with no name of their own, through `declare global` and the like. */
  private readonly augmenting: string[] = [];
  private withNode = false;
  private failedImports = 0;

  constructor(private readonly host: TypesHost) {
    const ts = typescript();
    const options: TS.CompilerOptions = {
      ...languageOptions(),
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      strict: true,
      // A reader who writes `catch (error) { error.message }` has made no mistake worth stopping for.
      useUnknownInCatchVariables: false,
      allowImportingTsExtensions: true,
      allowJs: true,
      resolveJsonModule: true,
      skipLibCheck: true,
      noEmit: true,
      lib: ["lib.es2023.d.ts"],
      types: [],
      paths: Object.fromEntries(Object.entries(host.packageTypes).map(([name, file]) => [name, [file]])),
    };
    this.texts.set(this.pathOf("globals.d"), WEB_GLOBALS);
    this.texts.set(this.pathOf("kit"), 'export * from "mcip-kit";');
    const read = (path: string): string | undefined => this.texts.get(path) ?? host.readFile(path);
    this.service = ts.createLanguageService({
      getCompilationSettings: () => options,
      getCurrentDirectory: () => host.folder,
      getDefaultLibFileName: () => `${host.libFolder}/lib.d.ts`,
      getScriptFileNames: () => this.roots(),
      // A missing file is looked for again only when the file that imports it has a new version.
      getScriptVersion: (path) => (host.isInstalled(path) ? "" : `${this.failedImports} ${read(path)}`),
      getScriptSnapshot: (path) => {
        const text = read(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      readFile: read,
      fileExists: (path) => this.texts.has(path) || (host.fileExists?.(path) ?? read(path) !== undefined),
      directoryExists: host.directoryExists,
      realpath: host.realpath && ((path) => (this.texts.has(path) ? path : host.realpath!(path))),
      useCaseSensitiveFileNames: () => true,
    });
  }

  /** Throws a `CompileError` unless the cell, and the reader's files that it imports, are free of type errors. */
  check(source: string): void {
    let problems = this.problemsIn(source);
    // Node's declarations take longer to read than all the rest, so they wait until a cell may be missing them.
    if (problems.length > 0 && this.addNodeTypes()) problems = this.problemsIn(source);
    if (problems.length === 0) return;
    const advice = adviceOn(problems, (name) => this.exportOfKit(name) !== undefined);
    if (problems.some(({ code }) => CANNOT_FIND_MODULE.includes(code))) this.failedImports++;
    throw new CompileError(problems, advice);
  }

  /** Makes the names of a cell that has run known to later ones, except those that it never reached. */
  accept(source: string, unreached: readonly string[]): void {
    const own = declarationsIn(source);
    const reached = own.filter(({ name, meaning }) => meaning === "type" || !unreached.includes(name));
    const augments = /^\s*declare\s+(global|module)\b/m.test(source);
    if (reached.length === 0 && !augments) return;
    const cell = this.pathOf(`cell-${this.texts.size}`);
    const exported = [...new Set(reached.map(({ name }) => `${name} as $${name}`))];
    const imports = this.importsFor(own, (name) => source.includes(name));
    this.texts.set(cell, `${imports}${source}\nexport { ${exported.join(", ")} };`);
    this.declared = [...this.notHiddenBy(reached), ...reached.map((each) => ({ ...each, cell }))];
    if (augments) this.augmenting.push(cell);
  }

  /** For completion and help, with every earlier name in view. */
  open(source: string): OpenCell {
    this.addNodeTypes();
    return this.openWith(source, () => true);
  }

  exportOfKit(name: string): TS.Symbol | undefined {
    const program = this.service.getProgram()!;
    const checker = program.getTypeChecker();
    const kit = checker.getSymbolAtLocation(program.getSourceFile(this.pathOf("kit"))!)!;
    return checker.tryGetMemberInModuleExports(name, kit);
  }

  private pathOf(name: string): string {
    return `${this.host.folder.replace(/\/$/, "")}/__${name}.ts`;
  }

  private roots(): string[] {
    const globals = this.withNode ? this.host.nodeTypes! : this.pathOf("globals.d");
    const cells = new Set([...this.augmenting, ...this.declared.map(({ cell }) => cell)]);
    return [globals, this.pathOf("kit"), ...cells, this.pathOf("cell")];
  }

  private addNodeTypes(): boolean {
    if (this.withNode || this.host.nodeTypes === undefined) return false;
    return (this.withNode = true);
  }

  private openWith(source: string, wanted: (name: string) => boolean): OpenCell {
    const imports = this.importsFor(declarationsIn(source), wanted);
    this.texts.set(this.pathOf("cell"), imports + source);
    return { service: this.service, path: this.pathOf("cell"), offset: imports.length };
  }

  private notHiddenBy(own: readonly Declaration[]): typeof this.declared {
    const clash = (a: Declaration, b: Declaration): boolean =>
      a.name === b.name &&
      ((a.meaning === "type") === (b.meaning === "type") || a.meaning === "both" || b.meaning === "both");
    return this.declared.filter((earlier) => !own.some((each) => clash(earlier, each)));
  }

  /** One line that brings the names of earlier cells into a cell with these declarations. */
  private importsFor(own: readonly Declaration[], wanted: (name: string) => boolean): string {
    const visible = this.notHiddenBy(own).filter(({ name }) => wanted(name));
    const types = new Set(visible.filter(({ meaning }) => meaning === "type").map(({ name }) => name));
    const lines = visible.map(({ name, meaning, cell }) => {
      const from = `from "./${cell.slice(cell.lastIndexOf("/") + 1)}";`;
      // Nothing can be assigned to an import, and no two imports can share a name.
      if (meaning !== "variable" && !(meaning === "constant" && types.has(name)))
        return `import { $${name} as ${name} } ${from}`;
      const keyword = meaning === "variable" ? "let" : "const";
      return `import { $${name} as __${name} } ${from} declare ${keyword} ${name}: typeof __${name};`;
    });
    return `export {}; ${lines.join(" ")}\n`;
  }

  private problemsIn(source: string): Problem[] {
    const { service, path, offset } = this.openWith(source, (name) => source.includes(name));
    const program = service.getProgram()!;
    const cell = program.getSourceFile(path)!;
    return this.ownFilesFrom(cell, program).flatMap((file) => {
      const syntax = program.getSyntacticDiagnostics(file).slice(0, 1);
      const problems = (syntax.length > 0 ? syntax : program.getSemanticDiagnostics(file))
        .map(problemIn)
        .filter(({ code }) => !UNTYPED_VARIABLE.includes(code));
      if (file !== cell) {
        const shownPath = relativePath(this.host.folder, file.fileName);
        return problems.map((problem) => ({ ...problem, source: file.text, path: shownPath }));
      }
      return problems
        .filter(({ start }) => start >= offset)
        .map((problem) => ({ ...problem, source, start: problem.start - offset }));
    });
  }

  /** A cell, and the reader's files that it imports, directly or not. */
  private ownFilesFrom(cell: TS.SourceFile, program: TS.Program): TS.SourceFile[] {
    const ts = typescript();
    const files = new Set([cell]);
    // A Set's loop also visits what is added on the way.
    for (const { statements } of files) {
      for (const node of statements) {
        const request =
          (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
        const file = request && program.getTypeChecker().getSymbolAtLocation(request)?.valueDeclaration;
        if (!file || !ts.isSourceFile(file) || file.isDeclarationFile) continue;
        if (!this.texts.has(file.fileName) && !this.host.isInstalled(file.fileName)) files.add(file);
      }
    }
    return [...files];
  }
}

function declarationsIn(source: string): Declaration[] {
  const ts = typescript();
  const all = (names: readonly string[], meaning: Declaration["meaning"]): Declaration[] =>
    names.map((name) => ({ name, meaning }));
  const declarations = parse(source).statements.flatMap((node) => {
    if (ts.isImportDeclaration(node))
      return all(
        importedBy(node).map(([local]) => local),
        "both",
      );
    if (ts.isImportEqualsDeclaration(node)) return all([node.name.text], "both");
    if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
      return all([node.name.text], "type");
    if (ts.isModuleDeclaration(node) && node.flags & ts.NodeFlags.GlobalAugmentation) return [];
    if (ts.isClassDeclaration(node) || ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node))
      return all(declaredBy(node), "both");
    const variables = variablesOf(node).flatMap(declaredBy);
    return variables.length > 0 ? all(variables, "variable") : all(declaredBy(node), "constant");
  });
  // Overloads declare one name several times, and a class may be merged with an interface.
  const covers = (a: Declaration, b: Declaration): boolean =>
    a.name === b.name && (a.meaning === b.meaning || a.meaning === "both");
  const widestFirst = declarations.sort(
    (a, b) => Number(b.meaning === "both") - Number(a.meaning === "both"),
  );
  return widestFirst.filter((each, at) => widestFirst.findIndex((other) => covers(other, each)) === at);
}
