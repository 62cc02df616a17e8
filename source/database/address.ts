// What kind of place a database is at. This loads no driver, so anything may ask.

export const isPostgresUrl = (where: string): boolean => /^\s*postgres(ql)?:/i.test(where);

/** A URL is never shown or tried as a file's name, since it may hold a password. */
export const isUrl = (where: string): boolean =>
  isPostgresUrl(where) || /:\/\/|:[^/]*@.*\/|\bpassword\s*=/i.test(where);
