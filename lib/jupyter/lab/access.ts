import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { RequestHandler } from "express";
import { HttpError } from "./http-error";

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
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

/** Decides who may use the server. Whoever may can run any code as its user. */
export class Access {
  readonly token = newSecret();
  private readonly cookie = newSecret();
  private ticket?: { secret: string; expires: number };

  /** A token that works once, and soon. A browser's command line is visible to other users, so it gets this one. */
  newTicket(): string {
    this.ticket = { secret: newSecret(), expires: Date.now() + TICKET_LIFE_MS };
    return this.ticket.secret;
  }

  /** Throws unless the request may be answered. */
  check(request: IncomingMessage): void {
    const { host = "", origin } = request.headers;
    // A site can point its own name at 127.0.0.1, but cannot make the browser send ours as the Host.
    if (!LOOPBACK_HOST.test(host))
      throw new HttpError(403, "This server answers only as 127.0.0.1 or localhost.");
    if (origin !== undefined && origin !== `http://${host}`) {
      throw new HttpError(403, "This server does not answer other sites' pages.");
    }
    if (!this.hasCredentials(request)) {
      throw new HttpError(
        403,
        'Open the address that "mcip lab" printed, with its token. It changes at each start.',
      );
    }
  }

  /** Checks each request, and trades a token in the address for a cookie. */
  readonly middleware: RequestHandler = (request, response, next) => {
    this.check(request);
    const { pathname, searchParams } = requestUrl(request);
    if (!searchParams.has("token")) return next();
    response.cookie(cookieName(request), this.cookie, { httpOnly: true, sameSite: "lax" });
    if (request.method !== "GET" || !request.headers.accept?.includes("text/html")) return next();
    // Keeps the token out of the address bar, where a screenshot or a projector would show it.
    searchParams.delete("token");
    response.redirect(searchParams.size === 0 ? pathname : `${pathname}?${searchParams}`);
  };

  /** Forgets this browser. */
  readonly logOut: RequestHandler = (request, response) => {
    response.clearCookie(cookieName(request));
    response
      .type("text")
      .send('You have logged out. To come back, open the address that "mcip lab" printed.');
  };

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
