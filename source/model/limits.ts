// A screen file may not exceed these sizes.

export const limits = {
  fileBytes: 16 * 1024 * 1024,
  screens: 2000,
  clips: 2000,
  tables: 2000,
  procedures: 10_000,
  rows: 200,
  cols: 250,
  fields: 1000,
  /** A wizard has at most this many pages, which together use at most `wizardRows` rows. */
  pages: 50,
  wizardRows: 999,
  gridRows: 10_000,
  gridColumns: 64,
  /** A program sets aside room for all of a grid's rows, each as long as all its columns. */
  gridCharacters: 10_000_000,
  /** A field may be as long as the widest column that dBASE can describe. */
  length: 65_535,
  order: 999_999_999,
  /** The levels are the bar, a menu, and three sub-menus. */
  menuLevels: 5,
  /** One field may have this many choices, in a tree of this many levels. */
  choices: 1_000_000,
  choiceLevels: 16,
  nesting: 64,
  /** One YAML mapping may have this many keys. */
  keys: 10_000,
  /** At most this many problems are listed for one file. */
  problems: 10_000,
  /** A compiled program's grids may take this much, which GnuCOBOL allows for one record. */
  gridBytes: 250 * 1024 * 1024,
  outputBytes: 256 * 1024 * 1024,
} as const;
