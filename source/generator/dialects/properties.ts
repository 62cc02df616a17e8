// Gooey and ObjGen both offer these properties beyond those in their manuals, so that a template
// sees enough of the context to build a program.
import {plainLabel} from '../../model/screen/label.ts';
import {suggestion} from '../../model/text/suggest.ts';
import type {EndKeyContext, FieldContext, MenuItemContext} from '../context/types.ts';
import type {ScreenContext, Setting, TemplateContext} from '../context/types.ts';
import {loadTarget, type NameRules} from '../sets/template-set.ts';
import {templateProblem, type Origin} from './translation.ts';

export type PropertyTable<Subject, Result = string | number | boolean | null> = Readonly<
  Record<string, (subject: Subject) => Result>
>;

export const programValues: PropertyTable<TemplateContext> = {
  Identifier: ({prefix}) => prefix,
  Charset: ({charset}) => charset,
  Locale: ({locale}) => locale.name,
  CodePage: ({code_page}) =>
    code_page?.map((code, index) => (index % 8 === 0 ? `\n    ${code}` : ` ${code}`)).join() ?? '',
  RuntimeFolder: ({runtime}) => runtime.folder,
};

export const screenValues: PropertyTable<ScreenContext> = {
  Identifier: ({full_prefix}) => full_prefix,
  Number: ({number}) => number,
  Kind: ({kind}) => kind,
  Title: ({title}) => title,
  Rows: ({rows}) => rows,
  Cols: ({cols}) => cols,
  Frame: ({frame}) => frame,
  Color: ({color}) => color,
  Options: ({engine_options}) => engine_options.join(' | ') || 0,
  RecordCount: ({record_fields}) => record_fields.length,
};

export const fieldValues: PropertyTable<FieldContext> = {
  Identifier: ({id}) => id,
  Type: ({type}) => type,
  Label: ({label}) => plainLabel(label ?? ''),
  Row: ({row}) => row,
  Col: ({col}) => col,
  Length: ({length}) => length,
  Width: ({width}) => width,
  Height: ({height}) => height,
  Decimals: ({decimals}) => decimals,
  Style: ({style}) => style,
  Mask: ({mask}) => mask,
  Initial: ({initial}) => initial,
  Help: ({help}) => help,
  Required: ({required}) => required,
  Storage: ({storage}) => storage,
  Moment: ({moment}) => moment,
  Bytes: ({bytes}) => bytes,
  Valid: ({valid}) => valid?.name ?? null,
  Event: ({event}) => event?.name ?? null,
};

/** A part is an item of the list under `key` in its `holder`: a screen, a field or another part. */
export type PropertyPart = Readonly<{holder: string; key: string; values: PropertyTable<never>}>;

const part = <Item>(holder: string, key: string, values: PropertyTable<Item>): PropertyPart => ({
  holder,
  key,
  values,
});

const setting: PropertyTable<Setting> = {Key: ({key}) => key, Value: ({value}) => value};
const action: PropertyTable<EndKeyContext | MenuItemContext> = {
  Event: ({event}) => event?.name ?? null,
};

export const parts: Readonly<Record<string, PropertyPart>> = {
  TextRow: part<ScreenContext['lines'][number]>('Screen', 'lines', {
    Row: ({row}) => row,
    Text: ({text}) => text,
  }),
  ColorRun: part<ScreenContext['colors'][number]>('Screen', 'colors', {
    Row: ({row}) => row,
    Col: ({col}) => col,
    Width: ({width}) => width,
    Color: ({color}) => color,
  }),
  EndKey: part<EndKeyContext>('Screen', 'end_keys', {
    Key: ({key}) => key,
    End: ({end}) => end,
    Links: ({links}) => links,
    ...action,
  }),
  MenuLine: part<MenuItemContext>('Screen', 'menu_items', {
    Depth: ({depth}) => depth,
    Label: ({label}) => label,
    ...action,
  }),
  WindowSetting: part('Screen', 'window_keys', setting),
  FieldSetting: part('Field', 'engine_keys', setting),
  MenuSetting: part('MenuLine', 'engine_keys', setting),
};

const textFilters = [
  'c_string',
  'c_format',
  'c_comment',
  'pascal_string',
  'identifier',
  'one_line',
  'shell_word',
  'make_word',
  'upcase',
  'downcase',
];

/** Filters follow a name, as in `Name|upcase|c_string`. The result is the same chain in Liquid. */
export function filterChain(names: readonly string[], origin: Origin): string {
  const checked = names.map((name) => {
    if (textFilters.includes(name.toLowerCase())) return ` | ${name.toLowerCase()}`;
    throw templateProblem(origin, `There is no filter "${name}". ${suggestion(name, textFilters)}`);
  });
  return checked.join('');
}

export const isTrue = (text: string): boolean => !/^(|0|false)$/i.test(text);

/** The rules keep `Identifier` clear of the words that any of these targets reserves. */
export function namesOf(...targets: string[]): NameRules {
  const rules = targets.map((target) => loadTarget(target).names);
  return {...rules[0]!, reserved: rules.flatMap(({reserved}) => reserved)};
}
