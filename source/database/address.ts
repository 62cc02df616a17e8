// What kind of place a database is at. This loads no driver, so anything may ask.

export const isPostgresUrl = (where: string): boolean => /^\s*postgres(ql)?:/i.test(where);

/**
 * This matches psql's `host=db dbname=shop`, which must not become the name of a new SQLite file.
 */
const keywords = /\bpassword\s*=|(^|\s)(dbname|service)\s*=[^\s/]*(\s|$)/i;

/** A URL is never shown or tried as a file's name, since it may hold a password. */
export const isUrl = (where: string): boolean =>
  isPostgresUrl(where) || /:\/\/|:[^/]*@.*\//.test(where) || keywords.test(where);
