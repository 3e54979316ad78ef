import * as xlsx from "@e965/xlsx";

/** The bytes of a workbook with these sheets, each a list of rows. */
export function workbook(sheets, bookType = "xlsx") {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), name);
  }
  return xlsx.write(book, { type: "buffer", bookType });
}
