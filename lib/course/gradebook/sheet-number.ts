/** Thousands are known to be set apart only if a different mark comes before the decimals, as in 1,000.00. */
const GROUPED = /^\d{1,3}([.,\s])\d{3}(?!\1)[.,]\d+$/;

/** Points as a spreadsheet writes them, with a decimal point or a decimal comma. */
export function sheetNumber(cell: string): number | undefined {
  const typed = cell.normalize("NFKC").replace(/^['+]/, "");
  const text = GROUPED.test(typed) ? typed.replace(/\D/, "") : typed;
  return /^(\d+([.,]\d*)?|[.,]\d+)(e[+-]\d\d)?$/i.test(text) ? Number(text.replace(",", ".")) : undefined;
}
