import type { Request } from "express";
import { isRecord } from "../../core/options";
import { HttpError } from "./http-error";

export type JsonObject = Record<string, unknown>;

/** A request's JSON body; an empty object if it has none. */
export function bodyOf(request: Request): JsonObject {
  const body: unknown = request.body ?? {};
  if (isRecord(body)) return body;
  throw new HttpError(400, "The request's body must be a JSON object.");
}

export function requiredBody(request: Request): JsonObject {
  if (request.body === undefined || request.headers["content-length"] === "0") {
    throw new HttpError(400, "The request's JSON body is missing.");
  }
  return bodyOf(request);
}

export function optionalText(fields: JsonObject, name: string): string | undefined {
  const value = fields[name] ?? undefined;
  if (value === undefined || typeof value === "string") return value;
  throw new HttpError(400, `The field "${name}" must be a string.`);
}

export function requiredText(fields: JsonObject, name: string): string {
  const value = optionalText(fields, name);
  if (value === undefined) throw new HttpError(400, `The field "${name}" is missing.`);
  return value;
}

/** A path as the API writes it: forward slashes, with none at either end. */
export function apiPath(...pieces: string[]): string {
  return pieces
    .flatMap((piece) => piece.split("/"))
    .filter((name) => name !== "" && name !== ".")
    .join("/");
}

/** What a route's `*path` matched. */
export function pathOf(request: Request): string {
  return apiPath(...[request.params.path ?? []].flat());
}

export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}
