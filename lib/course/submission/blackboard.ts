// Blackboard joins the assignment's title to the login with an underscore, and either may hold more of them.
// The receipt beside each attempt settles it, and holds what the student typed into the form.
import { decodeText } from "../../io/decode";
import type { Upload } from "./downloads";

const LONGEST_RECEIPT = 1_000_000;
const SENDER = /^[^:：\n]*[:：]\s*(.*?)\s*\(([^()\n]+)\)\s*$/m;
const FIELDS = /^Submission Field:\n([^]*?)^Comments:\n([^]*?)^Files:/m;
const LEFT_EMPTY = /^There (is|are) no student .* for this assignment\.?$/gm;

/** Gives each upload its sender's login and name, and turns each receipt into the text that was typed, if any. */
export async function withReceipts(
  uploads: readonly Upload[],
  isKnownId: (id: string) => boolean,
): Promise<Upload[]> {
  const receipts = new Map<Upload, string>();
  for (const upload of uploads.filter(({ path, file }) => path === "" && file.size <= LONGEST_RECEIPT)) {
    receipts.set(
      upload,
      await upload.file
        .read()
        .then(decodeText)
        .catch(() => ""),
    );
  }
  const stems = [...new Set(uploads.map(({ id }) => id))];
  const senders = new Map<string, { id: string; name: string }>();
  for (const [{ id: stem }, text] of receipts) {
    const [, name, login] = SENDER.exec(text.split("\n", 1)[0]) ?? [];
    if (login && stem.toLowerCase().endsWith(`_${login.toLowerCase()}`))
      senders.set(stem, { id: login, name });
  }
  const titles = [...senders].map(([stem, { id }]) => stem.slice(0, -id.length));
  for (const stem of stems.filter((each) => !senders.has(each))) {
    const login = loginIn(stem, titles, stems, isKnownId);
    senders.set(stem, { id: login, name: login });
  }

  const allReceipts = [...receipts.values()];
  return uploads.flatMap((upload) => {
    const named = { ...upload, ...senders.get(upload.id) };
    if (!receipts.has(upload)) return { ...named, path: upload.path || "receipt.txt" };
    const typed = Buffer.from(typedIn(receipts.get(upload)!, allReceipts));
    const file = { path: "", size: typed.length, read: async () => typed };
    return { ...named, file, path: typed.length > 0 ? "typed into Blackboard.html" : "" };
  });
}

/** Without a receipt: what follows the title, which is as much as all the names share. */
function loginIn(
  stem: string,
  titles: readonly string[],
  stems: readonly string[],
  isKnownId: (id: string) => boolean,
): string {
  const known = titles.find((title) => stem.startsWith(title));
  if (known) return stem.slice(known.length);
  const starts = [...stem.matchAll(/_/g)].map(({ index }) => stem.slice(0, index + 1));
  const shared = starts.filter((start) => stems.every((other) => other.startsWith(start)));
  const logins = (shared.length > 0 ? shared : starts.slice(0, 1)).map((start) => stem.slice(start.length));
  return logins.find(isKnownId) ?? logins.at(-1)!;
}

/** In another language, the form's own words are known by standing in most receipts. */
function typedIn(receipt: string, all: readonly string[]): string {
  const fields = FIELDS.exec(receipt);
  if (fields) return `${fields[1]}\n${fields[2]}`.replace(LEFT_EMPTY, "").trim();
  const isOfTheForm = (line: string): boolean =>
    line.startsWith("\t") ||
    (all.length > 1 && all.filter((other) => other.includes(line)).length > all.length / 2);
  const lines = receipt.split("\n\n").slice(1).join("\n").split("\n", 500);
  return lines
    .filter((line) => !isOfTheForm(line))
    .join("\n")
    .trim();
}
