const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Makes a value safe to put between tags or in a quoted attribute. */
export function escapeHtml(value: string | number | bigint): string {
  return String(value).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** JSON that cannot end the `<script>` element that it stands in. */
export function jsonForScript(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}
