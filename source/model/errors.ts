// These errors are the user's to mend, so they are shown without a stack.

/**
 * A `UserError` reports something that the user can mend, such as a bad file or flag. Any code may
 * throw one, and its message is shown as it is. Every other error counts as scrpaint's own fault.
 */
export class UserError extends Error {}

/** The message of this error begins with `file:line:column:`, so nothing is shown before it. */
export class PlacedError extends UserError {}

const causes: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the name',
  ENOTDIR: 'a part of that path is a file, not a folder. Check the name',
  EEXIST: 'a file is in the way of that folder. Choose another place',
  EISDIR: 'it is a folder, not a file. Name a file',
  EACCES: 'permission is denied. Change the permissions, or choose another place',
  EPERM: 'permission is denied. Change the permissions, or choose another place',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space, or choose another place',
  EDQUOT: 'your disk quota is full. Free some space, or choose another place',
  EFBIG: 'the file is larger than the system allows. Raise the limit, or choose another place',
  ELOOP: 'its symbolic links form a loop. Mend them',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A failed system call is put into words: "Cannot save a.scr: the disk is full. Free some…" */
export function fileError(action: string, path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const cause = causes[errorCode(error) ?? ''] ?? errorMessage(error);
  return new UserError(`Cannot ${action} ${path}: ${cause}.`, {cause: error});
}
