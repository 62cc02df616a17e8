// A procedure's template is a preset of one engine. This table lists each engine's templates.

export const templatesOf = {
  list: ['browse', 'list', 'table21', 'select', 'lookup', 'validate'],
  record: ['form', 'form21', 'memform21', 'screen', 'multipage', 'pageof', 'child'],
  menu: ['menu', 'menu21', 'pulldown'],
  report: ['report', 'print'],
  batch: ['batch'],
  redirect: ['redirect'],
  file: ['file'],
  view: ['view'],
  code: ['source', 'external', 'todo'],
} as const;

export type EngineName = keyof typeof templatesOf;
export type Template = (typeof templatesOf)[EngineName][number];

export const templates: readonly Template[] = Object.values(templatesOf).flat();

export function engineOf(template: Template): EngineName {
  const has = (engine: EngineName): boolean =>
    (templatesOf[engine] as readonly Template[]).includes(template);
  return (Object.keys(templatesOf) as EngineName[]).find(has)!;
}

/** A button or menu item may `call` one of these actions. A procedure of the same name wins. */
// prettier-ignore
export const actions = [
  'return', 'insert', 'change', 'delete', 'select', 'save',
  'first_page', 'previous_page', 'next_page', 'last_page', 'find_text', 'print_file',
] as const;
export type Action = (typeof actions)[number];
