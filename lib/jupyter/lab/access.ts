import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { Request, RequestHandler } from "express";
import { type Address, HOST } from "./address";
import { sendEntrancePage } from "./entrance-page";
import { HttpError } from "./http-error";

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const NO_TOKEN = 'Open the address that "mcip lab" printed, with its token. It changes at each start.';
const TICKET_LIFE_MS = 120_000;

function newSecret(): string {
  return randomBytes(24).toString("hex");
}

function sameSecret(given: string | null | undefined, secret: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return typeof given === "string" && timingSafeEqual(digest(given), digest(secret));
}

/** Browsers share a host's cookies among its ports, so two servers need two names. */
function cookieName(request: IncomingMessage): string {
  return `mcip-lab-${request.socket.localPort}`;
}

export function requestUrl(request: IncomingMessage): URL {
  return new URL(`http://localhost/${request.url?.replace(/^\/+/, "")}`);
}

function wantsAPage(request: Request): boolean {
  return request.method === "GET" && !!request.headers.accept?.includes("text/html");
}

/** Decides who may use the server. Whoever may can run any code as its user. */
export class Access {
  readonly token = newSecret();
  private readonly cookie = newSecret();
  private ticket?: { secret: string; expires: number };

  constructor(private readonly address: Address) {}

  /** A token that works once, and soon. A browser's command line is visible to other users, so it gets this one. */
  newTicket(): string {
    this.ticket = { secret: newSecret(), expires: Date.now() + TICKET_LIFE_MS };
    return this.ticket.secret;
  }

  /** Throws unless the request may be answered. */
  check(request: IncomingMessage): void {
    const refusal = this.refusalOf(request);
    if (refusal) throw new HttpError(403, refusal);
  }

  /** Checks each request, and trades a token in the address for a cookie. */
  readonly middleware: RequestHandler = (request, response, next) => {
    const refusal = this.refusalOf(request);
    const { pathname, searchParams } = requestUrl(request);
    if (refusal && !wantsAPage(request)) throw new HttpError(403, refusal);
    if (refusal === NO_TOKEN) {
      const text = searchParams.has("token")
        ? "That token is not this Lab's. It may be from an earlier start, since each has a new one."
        : "This browser has not been given it since Lab was last started.";
      return sendEntrancePage(response.status(403), "Lab needs its token", text, this.rootAddress(request));
    }
    if (refusal) return sendEntrancePage(response.status(403), "Lab cannot be opened from here", refusal);
    if (!searchParams.has("token")) return next();
    const secure = request.headers["x-forwarded-proto"] === "https";
    response.cookie(cookieName(request), this.cookie, {
      httpOnly: true,
      sameSite: "lax",
      secure,
      path: this.cookiePath,
    });
    if (!wantsAPage(request)) return next();
    // Keeps the token out of the address bar, where a screenshot or a projector would show it.
    searchParams.delete("token");
    response.redirect(searchParams.size === 0 ? pathname : `${pathname}?${searchParams}`);
  };

  /** Forgets this browser. */
  readonly logOut: RequestHandler = (request, response) => {
    response.clearCookie(cookieName(request), { path: this.cookiePath });
    sendEntrancePage(response, "You have logged out", "Lab is still running.", this.rootAddress(request));
  };

  private get cookiePath(): string {
    return this.address.base.slice(0, -1) || "/";
  }

  private rootAddress({ headers }: IncomingMessage): string {
    return `http://${headers.host}${this.address.base}`;
  }

  private refusalOf(request: IncomingMessage): string | undefined {
    const { allowedHosts, host: ownHost } = this.address;
    const [host, origin] = [request.headers.host?.toLowerCase() ?? "", request.headers.origin];
    const name = HOST.exec(host)?.[1] ?? "";
    const isAllowed = allowedHosts.includes(host) || allowedHosts.includes(name);
    // A site can point its own name at 127.0.0.1, but cannot make the browser send ours as the Host.
    if (!LOOPBACK_HOST.test(host) && name !== ownHost && !isAllowed) {
      return "This server answers only as 127.0.0.1 or localhost, and under the names given with --allow-host.";
    }
    // A proxy may add TLS, and may put the server's own address in the Host.
    const proxied = [...allowedHosts, ...(isAllowed ? [host] : [])].flatMap((each) => [
      `http://${each}`,
      `https://${each}`,
    ]);
    if (origin !== undefined && origin !== `http://${host}` && !proxied.includes(origin)) {
      return "This server does not answer other sites' pages.";
    }
    return this.hasCredentials(request) ? undefined : NO_TOKEN;
  }

  private hasCredentials(request: IncomingMessage): boolean {
    const inAddress = requestUrl(request).searchParams.get("token");
    if (this.ticket && Date.now() < this.ticket.expires && sameSecret(inAddress, this.ticket.secret)) {
      this.ticket = undefined;
      return true;
    }
    const inHeader = /^(?:token|bearer)\s+(.+)$/i.exec(request.headers.authorization ?? "")?.[1];
    const inCookie = new RegExp(`(?:^|;\\s*)${cookieName(request)}=(\\w+)`).exec(
      request.headers.cookie ?? "",
    )?.[1];
    return (
      sameSecret(inAddress, this.token) ||
      sameSecret(inHeader, this.token) ||
      sameSecret(inCookie, this.cookie)
    );
  }
}
