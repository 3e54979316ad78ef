import type { ErrorRequestHandler } from "express";
import { InputError } from "../../core/errors";

/** A refusal, whose message Lab shows to the reader. */
export class HttpError extends Error {
  override name = "HttpError";

  constructor(
    readonly status: number,
    message: string,
    /** jupyter_server's short code for some refusals, such as "bad format". */
    readonly reason: string | null = null,
  ) {
    super(message);
  }
}

const SYSTEM_REFUSALS: Record<string, [status: number, message: string]> = {
  ENOENT: [404, "No such file or folder"],
  ENOTDIR: [404, "No such folder"],
  ELOOP: [404, "A link leads back to itself"],
  EACCES: [403, "Permission denied"],
  EPERM: [403, "Permission denied"],
  EROFS: [403, "The disk is read-only"],
  EEXIST: [409, "That name is taken"],
  EBUSY: [409, "Another program is using the file"],
  EISDIR: [400, "That is a folder"],
  EINVAL: [400, "That name or place cannot be used"],
  ENAMETOOLONG: [400, "That name is too long"],
  ENOSPC: [507, "The disk is full"],
};

function asHttpError(error: Error & { code?: string; status?: number; path?: string }): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError) return new HttpError(400, error.message);
  const refusal = SYSTEM_REFUSALS[error.code ?? ""];
  if (refusal) return new HttpError(refusal[0], error.path ? `${refusal[1]}: ${error.path}` : refusal[1]);
  // express marks what it refuses itself: malformed JSON, a bad escape in a URL, too large a body.
  if (error.status !== undefined && error.status < 500) return new HttpError(error.status, error.message);
  console.error(error);
  return new HttpError(500, error.message);
}

/** Answers in jupyter_server's form, and never with a stack trace. */
export const answerError: ErrorRequestHandler = (error, _request, response, next) => {
  if (response.headersSent) return next(error);
  const { status, message, reason } = asHttpError(error);
  // The API gives 501 only for a missing kernel, and then promises a second, short text.
  const short_message = status === 501 ? "Kernel not found" : undefined;
  response.status(status).type("json").json({ message, reason, short_message });
};
