// These functions say in the locale's language why a file cannot be used.
import {errorCode, errorMessage, UserError} from '../model/errors.ts';
import type {Locale} from '../model/locale/locale.ts';
import {phrase} from '../model/locale/phrase.ts';

const reasons = new Map(
  Object.entries({
    ENOENT: 'file_missing',
    ENOTDIR: 'file_in_path',
    EEXIST: 'file_in_way',
    EISDIR: 'file_is_folder',
    EACCES: 'file_denied',
    EPERM: 'file_denied',
    EROFS: 'disk_read_only',
    ENOSPC: 'disk_full',
    EDQUOT: 'disk_quota_full',
    EFBIG: 'file_too_large',
    ELOOP: 'file_links_loop',
    ENAMETOOLONG: 'file_name_long',
  } as const),
);

type FileAction = 'open' | 'read' | 'view' | 'print' | 'write' | 'write_in';

/** This is what `fileError` is to the painter and the commands, which speak only English. */
export function fileFailure(
  locale: Locale,
  action: FileAction,
  path: string,
  error: unknown,
): UserError {
  if (error instanceof UserError) return error;
  const key = reasons.get(errorCode(error) ?? '');
  const reason = key ? phrase(locale, key) : errorMessage(error);
  return new UserError(phrase(locale, `cannot_${action}`, {path, reason}), {cause: error});
}
