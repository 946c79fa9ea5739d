import type { ErrorCode } from "./types.js";

/** What every call rejects with, unless it was aborted. */
export class TwinpathError extends Error {
  override readonly name = "TwinpathError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
