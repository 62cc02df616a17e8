// This table lists every property of a procedure, in the order in which they are written. The
// file's schema, its checks and the painter's form all come from it.
import {choice, kinds} from './property-kinds.ts';
import {templates, templatesOf, type Template} from './templates.ts';

type Templates = readonly Template[];

/**
 * A `Property` describes one key of a procedure: the kind of its value, its label in the painter,
 * and in `of` the templates that have it.
 */
export type Property = Readonly<{
  kind: (typeof kinds)[keyof typeof kinds]['kind'] | 'choice';
  choices?: readonly string[];
  label: string;
  of: Templates;
  /** The property has this value when it is left out. */
  usual?: string | number | boolean;
}>;

const {list: lists, record: records, menu: menus, report: reports} = templatesOf;
const lookups: Templates = ['lookup', 'validate'];
const forms: Templates = ['form', 'form21', 'multipage'];
const rowed: Templates = [...lists, 'child'];
const painted: Templates = [...lists, ...records, ...menus];

// prettier-ignore
export const properties = {
  title: {...kinds.text, label: 'Title', of: templates},
  table: {...kinds.table, label: 'Table', of: [...lists, ...records, 'batch', 'report']},
  screen: {...kinds.screen, label: 'Screen', of: [...painted, 'batch', 'redirect', 'file', 'view', 'report']},
  columns: {...kinds.shown, label: 'Columns', of: [...lists, ...records, ...reports]},

  key: {...kinds.order, label: 'Access key', of: [...rowed, 'batch', 'report']},
  range_limit: {...kinds.column, label: 'Range limit', of: [...lists, 'batch', 'report']},
  range_value: {...kinds.given, label: 'Range value', of: [...lists, 'batch', 'report']},
  filter: {...kinds.condition, label: 'Filter', of: [...lists, 'batch', 'report']},
  locator: {...kinds.column, label: 'Locator', of: lists},
  incremental: {...kinds.flag, label: 'Incremental locator', of: lists, usual: true},
  update: {...kinds.procedure, label: 'Update procedure', of: lists},
  report: {...kinds.procedure, label: 'Report procedure', of: ['browse', 'list', 'table21']},
  totals: {...kinds.totals, label: 'Totals', of: [...rowed, 'report']},
  hot_fields: {...kinds.fields, label: 'Hot fields', of: lists},
  hot_records: {...kinds.flag, label: 'Hot records', of: lists, usual: false},
  memos: {...kinds.flag, label: 'Read memos', of: lists, usual: true},
  record_order: {...kinds.flag, label: 'Record order', of: [...lists, 'report'], usual: false},
  reverse: {...kinds.flag, label: 'Reverse order', of: [...lists, 'report'], usual: false},
  rebuild: {...kinds.flag, label: 'Rebuild after update', of: ['list'], usual: true},
  progress: {...kinds.flag, label: 'Show progress', of: ['list', 'view', 'report'], usual: true},
  progress_char: {...kinds.text, label: 'Progress character', of: ['list', 'view', 'batch'], usual: '█'},
  repeat: {...kinds.screen, label: "A record's screen", of: ['table21']},
  lookup: {...kinds.column, label: 'Lookup column', of: lists},
  picture: {...kinds.text, label: 'Input picture', of: lookups},
  display_key: {...kinds.order, label: 'Display key', of: lookups},
  lookup_key: {...kinds.key, label: 'Lookup hot key', of: lookups},

  insert_message: {...kinds.text, label: 'Insert message', of: forms},
  change_message: {...kinds.text, label: 'Change message', of: forms},
  delete_message: {...kinds.text, label: 'Delete message', of: forms},
  after_add: {...choice(['return', 'retain', 'clear']), label: 'After add', of: forms, usual: 'return'},
  copy_key: {...kinds.key, label: 'Copy field key', of: forms},
  pages: {...kinds.procedures, label: 'Further pages', of: ['multipage']},
  next: {...kinds.procedure, label: 'Next procedure', of: [...forms, 'memform21', 'screen', 'file']},
  parent: {...kinds.table, label: 'Parent table', of: ['child']},
  first_field: {...kinds.field, label: 'First update field', of: ['child']},
  exit_on_null_parent: {...kinds.flag, label: 'Exit on null parent', of: ['child'], usual: false},
  update_parent: {...kinds.flag, label: 'Update parent on OK', of: ['child'], usual: false},

  children: {...kinds.tables, label: 'Child tables', of: ['report']},
  group: {...kinds.shown, label: 'Group breaks', of: ['report']},
  clear_record: {...kinds.flag, label: 'Clear record first', of: ['report'], usual: true},
  escape: {...kinds.flag, label: 'Esc stops it', of: ['report'], usual: true},
  redirect: {...kinds.procedure, label: 'Redirect procedure', of: reports},
  view: {...kinds.procedure, label: 'View procedure', of: reports},
  title_page: {...kinds.screen, label: 'Title page', of: reports},
  page_header: {...kinds.screen, label: 'Page header', of: reports},
  group_headers: {...kinds.screens, label: 'Group headers', of: ['report']},
  detail: {...kinds.screen, label: 'Detail', of: reports},
  group_footers: {...kinds.screens, label: 'Group footers', of: ['report']},
  grand_totals: {...kinds.screen, label: 'Grand totals', of: ['report']},
  page_footer: {...kinds.screen, label: 'Page footer', of: reports},
  final_page: {...kinds.screen, label: 'Final page', of: reports},
  alone: {...kinds.flag, label: 'Title and final alone', of: reports, usual: true},
  paged: {...kinds.flag, label: 'In pages', of: reports, usual: true},
  page_length: {...kinds.size, label: 'Page length', of: reports, usual: 60},
  page_width: {...kinds.size, label: 'Page width', of: reports},
  page_per_group: {...kinds.flag, label: 'A page for each group', of: ['report'], usual: false},
  page_totals: {...kinds.flag, label: 'Page totals', of: ['report'], usual: false},
  across: {...kinds.size, label: 'Labels across', of: ['report'], usual: 1},

  action: {...choice(['change', 'delete', 'none'], {'no action': 'none', nothing: 'none'}), label: 'Action', of: ['batch']},
  set: {...kinds.set, label: 'Set', of: ['batch']},
  counter: {...kinds.flag, label: 'Show record counter', of: ['batch'], usual: true},

  variable: {...kinds.variable, label: 'Filename variable', of: ['file']},
  folder: {...kinds.text, label: 'Initial folder', of: ['file']},
  mask: {...kinds.text, label: 'File mask', of: ['file'], usual: '*'},
  reselect: {...kinds.flag, label: 'Reselect upon return', of: ['file'], usual: false},
  blank_on_cancel: {...kinds.flag, label: 'Blank name on cancel', of: ['file'], usual: false},
  drives: {...kinds.flag, label: 'Offer / and ~', of: ['file'], usual: false},
  file: {...kinds.text, label: 'File to view', of: ['view']},
  encoding: {...kinds.encoding, label: 'Encoding', of: ['view']},
  warning_size: {...kinds.size, label: 'Warning size (K)', of: ['view']},
  max_line_length: {...kinds.size, label: 'Maximum line length', of: ['view']},

  module: {...kinds.text, label: 'Module name', of: ['external']},
  prototype: {...kinds.text, label: 'Prototype', of: ['source', 'external']},
  parameters: {...kinds.names, label: 'Parameter list', of: ['source', 'external']},

  sticky: {...kinds.flag, label: 'Sticky menus', of: ['pulldown'], usual: true},
  keep_active: {...kinds.flag, label: 'Keep active', of: ['pulldown'], usual: false},
  items: {...kinds.items, label: 'Items', of: menus},

  formulas: {...kinds.formulas, label: 'Formulas', of: [...painted, 'batch', ...reports]},
} as const satisfies Record<string, Property>;

export type PropertyKey = keyof typeof properties;

export function propertiesOf(template: Template): [PropertyKey, Property][] {
  const all = Object.entries(properties) as [PropertyKey, Property][];
  return all.filter(([, {of}]) => of.includes(template));
}

const totalled = ['filter', 'list', 'sum', 'avg', 'cnt'];

/**
 * A formula's class says when it is computed. One with no class is computed whenever it is used.
 */
export function formulaClassesOf(template: Template): readonly string[] {
  if (template === 'report') return ['setup', ...totalled];
  if (template === 'batch') return ['filter'];
  if (rowed.includes(template)) return totalled;
  return forms.includes(template) || template === 'memform21'
    ? ['setup', 'return', 'primekey']
    : ['setup', 'return'];
}
