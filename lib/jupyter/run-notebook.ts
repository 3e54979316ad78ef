import type { Cell, MimeBundle, Notebook, Output } from "../notebook/format";
import { KernelClient } from "./kernel-client";
import type { KernelMessage } from "./wire";

/** A copy of the notebook with the outputs of running it in a fresh kernel. Throws at the first cell that fails. */
export async function runNotebook(notebook: Notebook, folder: string): Promise<Notebook> {
  const kernel = new KernelClient(folder);
  try {
    await kernel.start();
    const cells: Cell[] = [];
    for (const cell of notebook.cells) cells.push(await runCell(kernel, cell, cells.length + 1));
    return { ...notebook, cells };
  } finally {
    await kernel.shutdown();
  }
}

async function runCell(kernel: KernelClient, cell: Cell, position: number): Promise<Cell> {
  if (cell.cell_type !== "code") return cell;
  const fail = (why: string): never => {
    throw new Error(
      `Cell ${position} (${cell.id}), which starts "${cell.source.split("\n")[0]}", failed.\n${why}`,
    );
  };
  const { reply, published } = await kernel.execute(cell.source).catch((error: Error) => fail(error.message));
  if (reply.status !== "ok") fail(((reply.traceback as string[] | undefined) ?? [reply.status]).join("\n"));
  return { ...cell, execution_count: reply.execution_count as number, outputs: outputsOf(published) };
}

/** What a cell is left showing once these messages have come: updates applied, text joined, progress gone. */
export function outputsOf(published: readonly KernelMessage[]): Output[] {
  const latest = new Map<unknown, MimeBundle>();
  const displayId = ({ content }: KernelMessage): unknown =>
    (content.transient as { display_id?: string })?.display_id;
  for (const message of published) {
    if (displayId(message)) latest.set(displayId(message), message.content.data as MimeBundle);
  }

  const outputs: Output[] = [];
  for (const message of published) {
    const output = { output_type: message.header.msg_type, ...message.content } as Output;
    const last = outputs.at(-1);
    if (output.output_type === "display_data") {
      const data = latest.get(displayId(message)) ?? output.data;
      if (Object.values(data).some((form) => form !== ""))
        outputs.push({ output_type: "display_data", data, metadata: output.metadata });
    } else if (
      output.output_type === "stream" &&
      last?.output_type === "stream" &&
      last.name === output.name
    ) {
      last.text += output.text;
    } else if (["stream", "execute_result", "error"].includes(output.output_type)) {
      outputs.push(output);
    }
  }
  return outputs;
}
