// Workbooks (.xlsx, .xls, .ods) as rows of text. SheetJS reads them, and is loaded only when one turns up.
import type * as SheetJs from "@e965/xlsx";
import type * as Fflate from "fflate";
import { InputError } from "../core/errors";
import { byteString } from "./decode";
import { requireWithin } from "./limits";

export interface Sheet {
  readonly name: string;
  /** From cell A1, so B3 is `rows[2][1]`. An empty row is `[]`, and no row ends in an empty cell. */
  readonly rows: string[][];
  readonly hidden: boolean;
}

/** SheetJS needs about ten times a workbook's unpacked size in memory. */
const MOST_UNPACKED_BYTES = 50_000_000;
const WORKBOOK_ENTRY = /^xl\/workbook\.(?:xml|bin)$/i;
const SHEET_ENTRY = /\.(?:xml|rels|bin)$|^mimetype$/i;
const OPEN_DOCUMENT = "application/vnd.oasis.opendocument.spreadsheet";

const isZip = (bytes: Uint8Array): boolean => byteString(bytes.subarray(0, 4)) === "PK\x03\x04";

/** Whether the bytes are a workbook, as opposed to text, another archive or another Office file. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const start = byteString(bytes.subarray(0, 200));
  if (start.startsWith("\xD0\xCF\x11\xE0")) return byteString(bytes).includes([..."Workbook"].join("\0"));
  if (!isZip(bytes)) return false;
  if (start.includes(OPEN_DOCUMENT)) return true;
  try {
    const names = zipEntries(bytes).map(({ name }) => name);
    if (names.some((name) => WORKBOOK_ENTRY.test(name))) return true;
    const { mimetype } = unzip(bytes, ({ name, originalSize }) => name === "mimetype" && originalSize < 200);
    return mimetype !== undefined && byteString(mimetype) === OPEN_DOCUMENT;
  } catch {
    return false;
  }
}

/** Every sheet, in the order of its tabs. A number has its full value, however the cell is formatted. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const xlsx: typeof SheetJs = require("@e965/xlsx");
  let book: SheetJs.WorkBook;
  try {
    const options = { type: "array", cellNF: true, cellHTML: false, sheetStubs: true } as const;
    book = xlsx.read(isZip(bytes) ? unpackedWithinLimit(bytes) : bytes, options);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("This workbook is damaged or has a password. Open it, and save it again or as CSV.");
  }

  let cells = 0;
  return book.SheetNames.map((name, index) => {
    const rows: string[][] = [];
    // Only the cells that exist are visited: a sheet may claim a range of billions.
    for (const [address, cell] of Object.entries(book.Sheets[name] ?? {})) {
      const text = address.startsWith("!") ? "" : cellText(cell, xlsx, book);
      if (text === "") continue;
      const { r: row, c: column } = xlsx.utils.decode_cell(address);
      cells += Math.max(0, row - rows.length) + Math.max(0, column + 1 - (rows[row]?.length ?? 0));
      requireWithin("cells", cells);
      while (rows.length <= row) rows.push([]);
      while (rows[row].length < column) rows[row].push("");
      rows[row][column] = text;
    }
    return { name, rows, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden) };
  });
}

function cellText(cell: SheetJs.CellObject, xlsx: typeof SheetJs, book: SheetJs.WorkBook): string {
  const { t: type, v: value, w: shown, z: format, f: formula } = cell;
  // A formula that was never calculated has no value, and must not pass for an empty cell.
  if (value === undefined || type === "z") return formula ? `=${formula}` : "";
  if (type === "e" || type === "b") return shown ?? String(value);
  if (typeof value !== "number") return String(value).trim();
  // A date is stored as a count of days, which must not pass for an integer.
  if (format && xlsx.SSF.is_date(format)) {
    const { date1904 } = book.Workbook?.WBProps ?? {};
    return xlsx.SSF.format(value % 1 ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd", value, { date1904 });
  }
  if (shown && /^0\d+$/.test(shown) && Number(shown) === value) return shown;
  // A spreadsheet keeps 15 digits. The exponent tells the readers that the rest are lost.
  const kept = Number(value.toPrecision(15));
  return Math.abs(kept) >= 1e15 ? kept.toExponential().toUpperCase() : String(kept);
}

function unzip(bytes: Uint8Array, filter: Fflate.UnzipFileFilter): Fflate.Unzipped {
  return (require("fflate") as typeof Fflate).unzipSync(bytes, { filter });
}

function zipEntries(bytes: Uint8Array): Fflate.UnzipFileInfo[] {
  const entries: Fflate.UnzipFileInfo[] = [];
  unzip(bytes, (entry) => entries.push(entry) < 0);
  return entries;
}

/** The same workbook, uncompressed and without pictures. fflate never unpacks more than an entry declares. */
function unpackedWithinLimit(bytes: Uint8Array): Uint8Array {
  const wanted = ({ name }: Fflate.UnzipFileInfo): boolean => SHEET_ENTRY.test(name);
  const size = zipEntries(bytes).reduce(
    (total, entry) => total + (wanted(entry) ? entry.originalSize : 0),
    0,
  );
  if (size > MOST_UNPACKED_BYTES) {
    throw new InputError(
      `This workbook unpacks to more than ${MOST_UNPACKED_BYTES / 1e6} MB, which is the limit. Save the sheet as CSV.`,
    );
  }
  return (require("fflate") as typeof Fflate).zipSync(unzip(bytes, wanted), { level: 0 });
}
