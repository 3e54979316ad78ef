// The reader's cells may use names from teaching cells that the newer notebook no longer has.
import type * as TS from "typescript";
import type { Cell, Notebook } from "../../notebook/format";
import { declaredBy, outerNames } from "../../notebook/names";
import { parse, typescript } from "../../notebook/typescript";
import { type Carried, unusedId } from "./carry";

const HEADING = "// From the earlier notebook, since your next cell uses it.";

/** A top-level statement, or one name of an import. */
interface Definition {
  readonly cell: Cell;
  readonly names: readonly string[];
  readonly uses: readonly string[];
  readonly code: string;
}

function definitionsIn(cell: Cell): Definition[] {
  if (cell.cell_type !== "code") return [];
  const ts = typescript();
  return parse(cell.source).statements.flatMap((node): Definition[] => {
    if (ts.isImportDeclaration(node)) return importsIn(cell, node);
    const isType = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
    const uses = outerNames(node).map(({ text }) => text);
    return [{ cell, names: isType ? [node.name.text] : declaredBy(node), uses, code: node.getText() }];
  });
}

function importsIn(cell: Cell, node: TS.ImportDeclaration): Definition[] {
  const { name, namedBindings } = node.importClause ?? {};
  const from = node.moduleSpecifier.getText();
  const imported = (local: TS.Identifier, clause: string): Definition => ({
    cell,
    names: [local.text],
    uses: [],
    code: `import ${clause} from ${from};`,
  });
  const named = !namedBindings
    ? []
    : typescript().isNamespaceImport(namedBindings)
      ? [imported(namedBindings.name, namedBindings.getText())]
      : namedBindings.elements.map((each) =>
          imported(each.name, `{ ${each.getText().replace(/^type /, "")} }`),
        );
  return name ? [imported(name, name.text), ...named] : named;
}

/**
 * Puts back, just above each of the reader's cells, the old definitions that it needs. `changed` are names that
 * could not be put back, because the kit's cells below need them with their new meaning.
 */
export function withLostNames(
  old: Notebook,
  { notebook, origins }: Carried,
): { notebook: Notebook; changed: string[] } {
  if (origins.size === 0) return { notebook, changed: [] };
  const before = old.cells.flatMap(definitionsIn);
  const after = notebook.cells.flatMap(definitionsIn);
  const readers = new Set(origins.values());
  const inForce = new Map<string, string>();
  const changed = new Set<string>();
  const usedIds = new Set(notebook.cells.map(({ id }) => id));

  function isNeededBelow(name: string, cell: Cell): boolean {
    const below = after.slice(after.findLastIndex((each) => each.cell === cell) + 1);
    const first = below.find(
      (each) => !origins.has(each.cell) && [...each.names, ...each.uses].includes(name),
    );
    return first !== undefined && !first.names.includes(name);
  }

  /** What `user` needs and lacks, each definition after those that it needs in turn. */
  function lacking(user: Definition, cell: Cell): string[] {
    return user.uses.flatMap((name) => {
      const visible = before.slice(0, before.findLastIndex((each) => each.cell === user.cell) + 1);
      const source = visible.findLast(({ names }) => names.includes(name));
      if (!source || readers.has(source.cell) || inForce.get(name) === source.code) return [];
      if (source.names.some((each) => inForce.has(each) && isNeededBelow(each, cell))) {
        changed.add(name);
        return [];
      }
      for (const each of source.names) inForce.set(each, source.code);
      return [...lacking(source, cell), source.code];
    });
  }

  const cells = notebook.cells.flatMap((cell): Cell[] => {
    const lost = before
      .filter((each) => each.cell === origins.get(cell))
      .flatMap((each) => lacking(each, cell));
    for (const { names, code } of after.filter((each) => each.cell === cell)) {
      for (const name of names) inForce.set(name, code);
    }
    if (lost.length === 0) return [cell];
    const [id, source] = [unusedId("earlier-names", usedIds), [HEADING, ...lost].join("\n")];
    return [{ cell_type: "code", id, metadata: {}, source, execution_count: null, outputs: [] }, cell];
  });
  return { notebook: { ...notebook, cells }, changed: [...changed] };
}
