import { VARIES } from "../../lib/build/notebook-source";

/** What must not drift: the cells and all their text. Of a picture only its presence counts, as its coordinates are floats. */
export function comparable({ metadata, cells }) {
  return {
    kernel: metadata.kernelspec,
    cells: cells.map(({ id, cell_type, source, metadata, outputs }) => ({
      id,
      cell_type,
      source,
      metadata,
      outputs: metadata.tags?.includes(VARIES) ? outputs.length > 0 : outputs?.map(textOf),
    })),
  };
}

function textOf({ data, ...rest }) {
  const forms = Object.entries(data ?? {}).map(([type, value]) => [type, type.startsWith("text/") ? value : true]);
  return { ...rest, ...Object.fromEntries(forms) };
}
