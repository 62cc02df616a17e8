// These tests tell a database's URL from a file's name. They load no driver, so any code may use
// them.

export const isPostgresUrl = (where: string): boolean => /^\s*postgres(ql)?:/i.test(where);

/**
 * This matches psql's `host=db dbname=shop`, which must not become the name of a new SQLite file.
 */
const keywords = /\bpassword\s*=|(^|\s)(dbname|service)\s*=[^\s/]*(\s|$)/i;

/** A URL is never shown or tried as a file's name, since it may hold a password. */
export const isDatabaseUrl = (where: string): boolean =>
  isPostgresUrl(where) || /:\/\/|:[^/]*@.*\//.test(where) || keywords.test(where);
