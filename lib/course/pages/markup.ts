import { escapeHtml } from "../../figures/html";

/** Markup that is known to be safe. Any other value in a `markup` template is escaped. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

export function markup(literals: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(literals.reduce((text, literal, at) => text + render(values[at - 1]) + literal));
}

export function render(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Html) return content.text;
  return typeof content === "object" ? content.map(render).join("") : escapeHtml(content);
}
