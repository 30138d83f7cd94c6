import { RingError } from "@ring/model";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder; name a file",
  ENOTDIR: "a part of its path is not a folder",
  ELOOP: "its links go round in a loop",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would pass the limit on the size of a file",
  EROFS: "the disk is read-only",
};

/** Puts a failure of the file system in the user's terms. A `RingError` is returned as it is. */
export function fileError(action: "read" | "write", path: string, error: unknown): RingError {
  if (error instanceof RingError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  const missing = action === "read" ? "there is no such file" : "its folder does not exist; create the folder first";
  const cause = code === "ENOENT" ? missing : (CAUSES[code] ?? message);
  return new RingError(action === "read" ? "invalid-input" : "invalid-option", `Cannot ${action} ${path}: ${cause}.`);
}
