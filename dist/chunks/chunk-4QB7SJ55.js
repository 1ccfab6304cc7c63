import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/support/errors.ts
var SchemaJanitorError = class extends Error {
  name = "SchemaJanitorError";
  code;
  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
};
var FileError = class extends SchemaJanitorError {
  constructor(code, place, reason, options) {
    super(code, `${[place.file, place.line].filter(Boolean).join(":")}: ${reason}`, options);
    this.place = place;
    this.reason = reason;
  }
  place;
  reason;
};
function usageError(message) {
  return new SchemaJanitorError("usage", message);
}
function errno(error) {
  return error?.code;
}
function messageOf(error) {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error?.message ?? String(error);
}

export {
  SchemaJanitorError,
  FileError,
  usageError,
  errno,
  messageOf
};
