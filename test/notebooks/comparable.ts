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
  // A picture's HTML only wraps its SVG.
  const isText = (type) => type.startsWith("text/") && !(type === "text/html" && data["image/svg+xml"]);
  const forms = Object.entries(data ?? {}).map(([type, value]) => [type, isText(type) ? value : true]);
  return { ...rest, ...Object.fromEntries(forms) };
}
