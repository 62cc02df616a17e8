// This module builds the template context, which is all that a template can see of a screen file.
import {extname} from 'node:path';
import {isAuto, localeNamed, usualLocaleName} from '../../model/locale/locale.ts';
import {codePageTable} from '../../model/text/code-page.ts';
import {usualColor} from '../../model/text/color.ts';
import {isButton} from '../../model/screen/field-kinds.ts';
import {reachAmong, screensNamedBy} from '../../model/screen/reach.ts';
import {sameName} from '../../model/screen/names.ts';
import {allItems} from '../../model/screen/links.ts';
import type {End, Field, Screen, ScreenFile, WizardPage} from '../../model/screen/types.ts';
import {writtenScreen} from '../../model/files/written.ts';
import {endKeyContext, flatMenus, functionsAmong, menuContext} from './actions.ts';
import type {Functions} from './actions.ts';
import {applicationContext, procedureContext, tableContext} from './application.ts';
import {fieldLister, gridBytes, withColumns, type FieldLists} from './fields.ts';
import type {PageContext, ScreenContext, TemplateContext} from './types.ts';
import {engineOptions, localeKeys, windowKeys} from '../targets/native/engine-keys.ts';
import {keptLists} from '../liquid/kept-lists.ts';
import {programNaming, type ProgramNaming} from './naming.ts';
import {notice} from '../output.ts';
import type {ChosenSettings} from '../settings.ts';
import type {TemplateSet} from '../sets/template-set.ts';

const unusedByte = 0xfffd;

type ProgramLookups = {
  file: ScreenFile;
  naming: ProgramNaming;
  functionsOf: (screen: Screen) => Functions;
  listsOf: (screen: Screen) => FieldLists;
  opensOf: (screen: Screen) => ScreenContext['opens'];
  isOpened: (screen: Screen) => boolean;
};

const pageContext = ({painted, firstRow}: WizardPage): PageContext => ({
  name: painted.name,
  first_row: firstRow,
  color: painted.color,
  written: writtenScreen(painted, 'needed'),
});

function screenContext(screen: Screen, number: number, program: ProgramLookups): ScreenContext {
  const {file, naming} = program;
  const functions = program.functionsOf(screen);
  const lists = (): FieldLists => program.listsOf(screen);
  const menus = screen.menus.map((item) => menuContext(item, functions));
  const isOpened = program.isOpened(screen);
  const prefix = file.screens.length === 1 ? naming.prefix : naming.fullPrefix(screen);
  return {
    ...screen,
    icon: screen.icon ?? null,
    title: screen.title ?? null,
    top: screen.top ?? null,
    left: screen.left ?? null,
    when: screen.when ?? null,
    pages: screen.pages?.map(pageContext) ?? null,
    on_open: screen.on_open ?? null,
    on_close: screen.on_close ?? null,
    number,
    prefix,
    edit_id: naming.editId(prefix),
    short_edit_id: number === 0 && prefix !== naming.prefix ? naming.editId(naming.prefix) : null,
    full_prefix: naming.fullPrefix(screen),
    has_color: screen.color !== usualColor,
    lines: screen.text.map((text, row) => ({row, text})).filter(({text}) => text !== ''),
    get fields() {
      return lists().fields;
    },
    get fields_by_position() {
      return lists().fields_by_position;
    },
    get record_fields() {
      return lists().record_fields;
    },
    get grids() {
      return lists().fields.filter(({is_grid}) => is_grid);
    },
    get fields_and_columns() {
      return withColumns(lists().fields);
    },
    grid_bytes: gridBytes(screen, file.charset),
    valid_functions: functions.all.filter(({field_names}) => field_names.length > 0),
    event_functions: functions.all.filter(({event_names}) => event_names.length > 0),
    functions: functions.all,
    end_keys: screen.end_keys.map((endKey) => endKeyContext(endKey, functions)),
    menus,
    menu_items: flatMenus(menus),
    get opens() {
      return program.opensOf(screen);
    },
    is_opened: isOpened,
    window_keys: [
      ...windowKeys(screen, isOpened || screensNamedBy(screen).length > 0),
      ...localeKeys(file),
    ],
    get written() {
      return writtenScreen(screen, 'needed');
    },
    engine_options: engineOptions(screen),
  };
}

function lookupsOf(
  file: ScreenFile,
  screens: readonly Screen[],
  naming: ProgramNaming,
): ProgramLookups {
  const reach = reachAmong(file.screens);
  const heads = new Map(
    screens.map((each) => [each, {name: each.name, prefix: naming.fullPrefix(each)}]),
  );
  // Only the latest lists are kept, since screens that link in a ring each open all the others.
  const opensOf = keptLists((screen: Screen) =>
    reach([screen])
      .filter((other) => other !== screen)
      .map((other) => heads.get(other)!),
  );
  const linked = new Set(
    screens.flatMap((screen) =>
      screensNamedBy(screen).filter((name) => !sameName(name, screen.name)),
    ),
  );
  const isOpened = ({name, startup}: Screen): boolean =>
    linked.has(name.toLowerCase()) || (startup && screens.length > 1);
  const findFunctions = functionsAmong(file.screens, naming.functionIds);
  const functions = new Map(screens.map((screen) => [screen, findFunctions(screen)]));
  const functionsOf = (screen: Screen): Functions => functions.get(screen)!;
  const listsOf = fieldLister(file.charset, naming, functionsOf);
  return {file, naming, functionsOf, listsOf, opensOf, isOpened};
}

const usesEnd = ({fields, menus, end_keys}: Screen, end: End): boolean =>
  [...fields, ...allItems(menus), ...end_keys].some((holder) => holder.end === end);

function hasEndings({fields, menus, end_keys, on_open, pages}: Screen): boolean {
  if (pages) return true;
  const acts = ({type, on_select, on_deselect}: Field): boolean =>
    isButton({type}) || (on_select ?? on_deselect) !== undefined;
  return menus.length + end_keys.length > 0 || on_open !== undefined || fields.some(acts);
}

function runtimeContext(sources: string[], name: string): TemplateContext['runtime'] {
  // The program is built as ./NAME, so a folder cannot have that name too.
  const folder = name.toLowerCase() === 'runtime' ? 'scrpaint-runtime' : 'runtime';
  const files = sources.map((file) => ({
    path: `${folder}/${file}`,
    extension: extname(file).slice(1),
  }));
  return {folder, files};
}

/** `auto` is settled when the program runs, so the output must not depend on this machine. */
function localeContext({locale: written}: ScreenFile): TemplateContext['locale'] {
  const name = written ?? usualLocaleName;
  const is_auto = isAuto(name);
  const locale = localeNamed(is_auto ? usualLocaleName : name);
  const {language, decimal, group} = locale;
  const dates = {
    date_order: locale.dateOrder,
    date_separator: locale.dateSeparator,
    first_day: locale.firstDay,
  };
  return {name, is_set: written !== undefined, is_auto, language, decimal, group, ...dates};
}

export function templateContext(
  file: ScreenFile,
  set: TemplateSet,
  {name, fileName, options, screens, main, isApplication}: ChosenSettings,
  runtimeFiles: string[],
): TemplateContext {
  const naming = programNaming(file, name, set.names);
  const program = lookupsOf(file, screens, naming);
  const chosen = new Set(screens);
  return {
    notice,
    target: set.target,
    name,
    file_name: fileName,
    prefix: naming.prefix,
    upper_case: /\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name),
    options,
    author: file.generate.author ?? null,
    copyright: file.generate.copyright ?? null,
    date: file.generate.date ?? null,
    charset: file.charset,
    code_page: codePageTable(file.charset)?.map((code) => (code === unusedByte ? 0 : code)) ?? null,
    locale: localeContext(file),
    messages: Object.entries(file.messages ?? {}).map(([key, value]) => ({key, value})),
    runtime: runtimeContext(runtimeFiles, name),
    screen_count: file.screens.length,
    screens: file.screens.flatMap((screen, number) =>
      chosen.has(screen) ? [screenContext(screen, number, program)] : [],
    ),
    main_index: screens.indexOf(main),
    has_endings: screens.some(hasEndings),
    has_keep: screens.some((screen) => usesEnd(screen, 'keep')),
    has_events: screens.some((screen) => usesEnd(screen, 'event')),
    is_application: isApplication,
    tables: file.tables.map((table) => tableContext(file, table)),
    procedures: file.procedures.map((procedure) =>
      procedureContext(file, procedure, naming.functionIds),
    ),
    application: applicationContext(file),
  };
}
