// An embed point is a place where a procedure's template runs a hook that the user wrote.

export type EmbedPoint = Readonly<{
  manual: string;
  when: string;
  /** A hook that returns false has this effect. At a point without one, false means nothing. */
  onFalse?: string;
  /** The hook may get a `whole` record, or a `draft` that can lack some values. */
  record?: 'whole' | 'draft';
}>;

const skips = 'passes over the record';

// prettier-ignore
export const embedPoints = {
  setup_program: {manual: 'Setup Program', when: 'Once the database is open, before the first procedure', onFalse: 'ends the program'},
  before_return: {manual: 'Before Return to DOS', when: 'After the first procedure has ended'},

  setup_procedure: {manual: 'Setup Procedure', when: 'Before all else', onFalse: 'returns at once'},
  end_of_procedure: {manual: 'End of Procedure', when: 'After all else'},
  setup_screen: {manual: 'Setup Screen', when: 'Once the screen is open', record: 'draft'},
  setup_pulldown: {manual: 'Setup Pulldown', when: 'Once the menu bar is open', record: 'draft'},
  top_of_accept_loop: {manual: 'Top of Accept Loop', when: 'Before each key is read', record: 'draft'},
  computed_fields: {manual: 'Computed Fields', when: 'After the formulas, before each key is read', record: 'draft'},
  field_selected: {manual: 'When Screen Field is Selected', when: 'When the cursor comes to a field', record: 'draft'},
  field_completed: {manual: 'When Screen Field is Completed', when: 'When a field is left forwards or by Enter, or a button is pressed', onFalse: 'stays in the field', record: 'draft'},

  before_total_loop: {manual: 'Set to First Record Before Total Loop', when: 'Before the records are totalled'},
  inside_total_loop: {manual: 'Inside Total Loop, Immediately after NEXT', when: 'For each record in the range, as they are totalled', record: 'whole'},
  total_loop_after_filter: {manual: 'Inside Total Loop after Filter', when: 'For each of those that passes the filter', record: 'whole'},
  after_total_loop: {manual: 'After Total Field Loop', when: 'After the last of them'},
  after_filter: {manual: 'After Filter and Range Check', when: 'For each record that is read for the list', onFalse: skips, record: 'whole'},
  list_formula: {manual: 'LIST Class Formula', when: 'For each record that is read for the list, which shows what it changes', record: 'whole'},
  no_records_found: {manual: 'Case of No Records Found', when: 'When the list opens empty', onFalse: 'returns at once'},
  end_of_general_formulas: {manual: 'End of General Formulas', when: 'After the formulas, before each key is read', record: 'draft'},
  set_to_first_record: {manual: 'Set to First Record', when: 'When the bar goes to the first record', record: 'draft'},
  set_to_last_record: {manual: 'Set to Last Record', when: 'When the bar goes to the last record', record: 'draft'},
  process_selected_record: {manual: 'Process Selected Record', when: 'When the bar comes to a record', record: 'whole'},
  before_update: {manual: 'Prior to Update Procedure', when: 'Before the update procedure is called', onFalse: 'does not call it', record: 'draft'},
  after_update: {manual: 'After Update Procedure', when: 'After the update procedure has returned', record: 'draft'},
  before_validate_lookup: {manual: 'Before Validate Lookup', when: "Before the field's value is looked up", onFalse: 'accepts the value as it is', record: 'draft'},

  on_add: {manual: 'On Add After Record Buffer Is Cleared', when: 'When a new record is begun', record: 'draft'},
  before_file_io: {manual: 'Before File I/O', when: 'In the transaction, before the record is added, changed or deleted', onFalse: 'writes nothing', record: 'whole'},
  after_file_io: {manual: '', when: 'In the transaction, after the record is added, changed or deleted', record: 'whole'},
  setup_next_procedure: {manual: 'Setup Next Procedure', when: 'Before the next procedure is called', onFalse: 'does not call it', record: 'draft'},
  return_from_next_procedure: {manual: 'Return from Next Procedure', when: 'After the next procedure has returned', record: 'draft'},
  after_add: {manual: 'After ADD on Retain or ClearRecord', when: 'After a record is added, when another is to follow', record: 'whole'},
  ok_button: {manual: 'Ok Button Press', when: 'When the record is to be saved', onFalse: 'stays on the page', record: 'draft'},
  base_page_button: {manual: 'Base_Page Button Press', when: 'Before turning to the first page', onFalse: 'stays on the page', record: 'draft'},
  previous_page_button: {manual: 'Previous_Page Button Press', when: 'Before turning back', onFalse: 'stays on the page', record: 'draft'},
  next_page_button: {manual: 'Next_Page Button Press', when: 'Before turning on', onFalse: 'stays on the page', record: 'draft'},
  last_page_button: {manual: 'Last_Page Button Press', when: 'Before turning to the last page', onFalse: 'stays on the page', record: 'draft'},
  prior_to_return: {manual: 'Prior to Return', when: 'Before the list of children closes', record: 'draft'},
  enter_scroll_mode: {manual: 'Enter Scroll Mode Routine', when: 'When the keys go to the list', record: 'draft'},
  enter_update_mode: {manual: 'Enter Update Mode Routine', when: "When the keys go to a child's fields", record: 'draft'},

  before_set: {manual: 'Before file SET(); Immediately before SET(key,key)', when: 'Before the range and filter are worked out'},
  before_loop: {manual: 'Before LOOP; Before Primary LOOP after SET', when: 'Before the first record is read'},
  top_of_loop: {manual: 'Top of Primary LOOP', when: 'Before each record', onFalse: 'ends the loop'},
  next_error_check: {manual: 'NEXT Record Error Check', when: 'After each record is read', onFalse: 'ends the loop', record: 'whole'},
  within_loop: {manual: 'Within LOOP', when: 'In the transaction, before each record is changed or deleted', onFalse: skips, record: 'whole'},
  put_error_check: {manual: 'PUT/DELETE Record Error Check', when: 'In the transaction, after each record is changed or deleted', record: 'whole'},
  after_next: {manual: 'In Primary LOOP immediately after NEXT', when: 'After each record is read', onFalse: skips, record: 'whole'},
  before_lookups: {manual: 'In Primary LOOP after NEXT before Lookups', when: "Before each record's formulas", onFalse: skips, record: 'whole'},
  after_lookups: {manual: 'In Primary LOOP after Lookups', when: "After each record's formulas", onFalse: skips, record: 'whole'},
  before_title_page: {manual: 'After Report OPEN before Title Page; before Formulas', when: 'Before anything is printed'},
  before_grand_totals: {manual: 'After Primary LOOP before Grand Totals and Final Page', when: 'After the last record'},
  after_formulas: {manual: 'After Formulas Before Title Page', when: 'After the formulas, before anything is printed'},
  before_final_page: {manual: 'After Grand Totals Before Final Page', when: 'Before the final page'},
  after_final_page: {manual: 'After Final Page Before Close', when: 'After the final page'},
  before_group_header: {manual: 'Group Header Pre-Print Code', when: "Before a group's header is printed", record: 'whole'},
  after_group_header: {manual: 'Group Header Post-Print Code', when: "After a group's header is printed", record: 'whole'},
  before_group_footer: {manual: 'Group Footer Pre-Print Code', when: "Before a group's footer is printed", record: 'whole'},
  after_group_footer: {manual: 'Group Footer Post-Print Code', when: "After a group's footer is printed", record: 'whole'},
  before_detail: {manual: 'Detail Pre-Print Code', when: 'Before a detail band is printed', record: 'whole'},
  after_detail: {manual: 'Detail Post-Print Code', when: 'After a detail band is printed', record: 'whole'},

  not_text: {manual: 'Immediately Before RETURN for non-ASCII file error', when: 'When the file is refused as no text'},
  after_line: {manual: 'After NEXT in RptFile Loop', when: 'For each line that is read to be shown', record: 'whole'},
  after_lines: {manual: 'Immediately After LOOP, before FREE(Queue)', when: 'Before the file is closed'},
} as const satisfies Record<string, EmbedPoint>;

export type Point = keyof typeof embedPoints;
type Points = readonly Point[];

export const globalPoints: Points = ['setup_program', 'before_return'];

const screen: Points = ['setup_screen', 'field_selected', 'field_completed'];
const accepting: Points = [...screen, 'top_of_accept_loop'];
const next: Points = ['setup_next_procedure', 'return_from_next_procedure'];
const writing: Points = ['on_add', 'before_file_io', 'after_file_io'];
const form: Points = [...screen, ...writing, ...next, 'after_add'];
const detail: Points = ['before_detail', 'after_detail'];
// prettier-ignore
const list: Points = [
  ...screen, 'setup_pulldown', 'before_total_loop', 'inside_total_loop', 'total_loop_after_filter',
  'after_total_loop', 'after_filter', 'list_formula', 'no_records_found', 'end_of_general_formulas',
  'set_to_first_record', 'set_to_last_record', 'process_selected_record', 'before_update',
  'after_update',
];

// prettier-ignore
const between = {
  browse: list, list, table21: list, select: list, lookup: list,
  validate: ['before_validate_lookup', ...list],
  form, form21: form,
  memform21: [...accepting, ...next],
  screen: [...accepting, ...next],
  multipage: [...form, 'ok_button', 'next_page_button'],
  pageof: [...screen, 'base_page_button', 'previous_page_button', 'next_page_button', 'last_page_button'],
  child: [...accepting, ...writing, 'enter_scroll_mode', 'enter_update_mode', 'prior_to_return'],
  menu: accepting,
  menu21: [...screen, 'computed_fields'],
  pulldown: ['setup_pulldown', 'top_of_accept_loop'],
  batch: [...screen, 'before_set', 'before_loop', 'next_error_check', 'within_loop', 'put_error_check'],
  report: [
    'before_title_page', 'before_set', 'before_loop', 'top_of_loop', 'after_next', 'before_lookups',
    'after_lookups', 'before_group_header', 'after_group_header', ...detail, 'before_group_footer',
    'after_group_footer', 'before_grand_totals', 'before_final_page',
  ],
  print: ['before_title_page', 'after_formulas', ...detail, 'before_final_page', 'after_final_page'],
  redirect: accepting,
  file: accepting,
  view: ['setup_screen', 'top_of_accept_loop', 'not_text', 'after_line', 'after_lines'],
} satisfies Record<string, Points>;

/** Source and External are the user's code from end to end, and ToDo has none. */
export function pointsOf(template: string): Points {
  if (!Object.hasOwn(between, template)) return [];
  return ['setup_procedure', ...between[template as keyof typeof between], 'end_of_procedure'];
}
