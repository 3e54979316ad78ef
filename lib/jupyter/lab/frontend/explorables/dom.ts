// Each change of state sketches the whole explorable again. `patch` then alters only what differs, so that the
// focus, a drag and a CSS transition all carry on. Text only ever becomes text nodes, never markup.

/** `on…` are handlers, `key` tells siblings apart, and the rest are attributes. False and undefined are left out. */
export type Props = { key?: string | number; [name: string]: unknown } & Partial<
  Pick<
    GlobalEventHandlers,
    `on${"click" | "keydown" | "input" | "change" | "focus" | "blur" | `pointer${"down" | "move" | "enter" | "leave"}`}`
  >
>;

export interface Sketch {
  readonly selector: string;
  readonly props: Props;
  readonly children: readonly Child[];
}

export type Child = Sketch | string | number | false | undefined | readonly Child[];

const SVG_TAGS = ["svg", "path"];
/** As attributes these would only set a default. */
const LIVE_PROPS = ["value", "checked", "selected"];
const drawnAs = new WeakMap<Node, { identity: string; props: Props }>();

/** `selector` is a tag with its fixed classes, as in "button.tile". `props.class` adds those that change. */
export function h(selector: string, props: Props = {}, ...children: Child[]): Sketch {
  return { selector, props, children };
}

/** The names whose conditions hold. */
export function classes(conditions: Record<string, unknown>): string {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}

export function patch(parent: Element | ShadowRoot, children: readonly Child[]): void {
  const old = new Map([...parent.childNodes].map((node) => [drawnAs.get(node)?.identity, node]));
  const seen = new Map<string, number>();
  const nodes = flattened(children).map((child) => {
    const kind = typeof child === "string" ? "text" : `${child.selector} ${child.props.key}`;
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    const identity = `${kind} ${seen.get(kind)}`;
    const node = old.get(identity) ?? created(child);
    old.delete(identity);
    if (typeof child !== "string") update(node as HTMLElement, child);
    else if (node.textContent !== child) node.textContent = child;
    drawnAs.set(node, { identity, props: typeof child === "string" ? {} : child.props });
    return node;
  });
  for (const node of old.values()) node.remove();
  nodes.forEach((node, at) => {
    if (parent.childNodes[at] !== node) parent.insertBefore(node, parent.childNodes[at] ?? null);
  });
}

function flattened(children: readonly Child[]): (Sketch | string)[] {
  return children.flatMap((child) => {
    if (child === false || child === undefined) return [];
    if (typeof child !== "object") return String(child);
    return "selector" in child ? child : flattened(child);
  });
}

function created(child: Sketch | string): ChildNode {
  if (typeof child === "string") return document.createTextNode(child);
  const [tag] = child.selector.split(".");
  return SVG_TAGS.includes(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
}

function update(element: HTMLElement, { selector, props, children }: Sketch): void {
  const before = drawnAs.get(element)?.props;
  patch(element, children);
  if (!before || before.class !== props.class)
    element.setAttribute("class", [...selector.split(".").slice(1), props.class ?? ""].join(" ").trim());
  for (const name of Object.keys({ ...before, ...props })) {
    const value = props[name];
    if (name === "key" || name === "class") continue;
    if (name.startsWith("on")) Reflect.set(element, name, value);
    else if (LIVE_PROPS.includes(name)) {
      if (String(Reflect.get(element, name)) !== String(value)) Reflect.set(element, name, value);
    } else if (value === before?.[name]) continue;
    else if (name === "style") element.style.cssText = String(value ?? "");
    else if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}
