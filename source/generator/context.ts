import {extname} from 'node:path';
import {codePageTable} from '../model/code-page.ts';
import {usualColor} from '../model/color.ts';
import {pictureOf} from '../model/mask.ts';
import {fieldsByOrder, fieldsByPosition} from '../model/screen.ts';
import type {Field, Screen, ScreenFile} from '../model/types.ts';
import {writtenScreen} from '../model/written.ts';
import type {FieldContext, FunctionContext} from './context-types.ts';
import type {ScreenContext, TemplateContext} from './context-types.ts';
import {engineKeys, engineOptions} from './engine-keys.ts';
import {programNaming, type Naming} from './naming.ts';
import {notice} from './output.ts';
import type {Settings} from './settings.ts';
import type {TemplateSet} from './template-set.ts';

// The digits that a 64-bit integer and an IEEE double always hold exactly.
const exactDigits = {long: 18, double: 15};
const unusedByte = 0xfffd;

type Program = {file: ScreenFile; naming: Naming; screensUsing: Map<string, number>};

function storageOf({type, length, decimals}: Field): FieldContext['storage'] {
  const digits = decimals > 0 ? length - 1 : length;
  return (type === 'long' || type === 'double') && digits <= exactDigits[type] ? type : 'text';
}

function fieldContext(
  field: Field,
  charset: string,
  placed: Pick<FieldContext, 'id' | 'number' | 'valid' | 'engine_keys'>,
): FieldContext {
  const bytesPerCell = field.type === 'character' && charset === 'utf-8' ? 4 : 1;
  return {
    ...field,
    ...placed,
    style: field.style ?? null,
    picture: field.picture ?? null,
    color: field.color ?? null,
    min: field.min ?? null,
    max: field.max ?? null,
    choices: field.choices ?? null,
    forbid: field.forbid ?? null,
    initial: field.initial ?? null,
    help: field.help ?? null,
    when: field.when ?? null,
    rule: field.rule ?? null,
    error: field.error ?? null,
    formula: field.formula ?? null,
    label: field.label ?? null,
    step: field.step ?? null,
    key: field.key ?? null,
    end: field.end ?? null,
    event: field.event ?? null,
    on_select: field.on_select ?? null,
    on_deselect: field.on_deselect ?? null,
    mask: pictureOf(field) ?? null,
    storage: storageOf(field),
    bytes: bytesPerCell * field.length + 1,
  };
}

function validFunctions(fields: Field[], program: Program): Map<string, FunctionContext> {
  const functions = new Map<string, FunctionContext>();
  for (const {name, valid} of fields) {
    if (valid === undefined) continue;
    const id = program.naming.functionIds.get(valid)!;
    const shared = program.screensUsing.get(id)! > 1;
    if (!functions.has(id)) functions.set(id, {name: valid, id, shared, field_names: []});
    functions.get(id)!.field_names.push(name);
  }
  return functions;
}

function screenContext(screen: Screen, number: number, program: Program): ScreenContext {
  const {file, naming} = program;
  const prompted = fieldsByOrder(screen);
  const functions = validFunctions(prompted, program);
  const ids = naming.fieldIds(screen);
  const fields = new Map(
    fieldsByPosition(screen).map((field, number) => {
      const valid = functions.get(naming.functionIds.get(field.valid ?? '') ?? '') ?? null;
      const placed = {
        id: ids.get(field.name)!,
        number,
        valid,
        engine_keys: engineKeys(field, screen),
      };
      return [field, fieldContext(field, file.charset, placed)];
    }),
  );
  return {
    ...screen,
    number,
    prefix: file.screens.length === 1 ? naming.prefix : naming.fullPrefix(screen),
    full_prefix: naming.fullPrefix(screen),
    has_color: screen.color !== usualColor,
    lines: screen.text.map((text, row) => ({row, text})).filter(({text}) => text !== ''),
    fields: prompted.map((field) => fields.get(field)!),
    fields_by_position: [...fields.values()],
    valid_functions: [...functions.values()],
    written: writtenScreen(screen, 'needed'),
    engine_options: engineOptions(screen),
  };
}

function countScreensUsing({screens}: ScreenFile, {functionIds}: Naming): Program['screensUsing'] {
  const counts = new Map<string, number>();
  for (const {fields} of screens) {
    for (const id of new Set(fields.flatMap(({valid}) => functionIds.get(valid ?? '') ?? []))) {
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
  }
  return counts;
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

export function templateContext(
  file: ScreenFile,
  set: TemplateSet,
  {name, options, screens}: Settings,
  runtimeFiles: string[],
): TemplateContext {
  const naming = programNaming(file, name, set.names);
  const program = {file, naming, screensUsing: countScreensUsing(file, naming)};
  const chosen = new Set(screens);
  return {
    notice,
    target: set.target,
    name,
    prefix: naming.prefix,
    upper_case: /\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name),
    options,
    author: file.generate.author ?? null,
    copyright: file.generate.copyright ?? null,
    date: file.generate.date ?? null,
    charset: file.charset,
    code_page: codePageTable(file.charset)?.map((code) => (code === unusedByte ? 0 : code)) ?? null,
    runtime: runtimeContext(runtimeFiles, name),
    screen_count: file.screens.length,
    screens: file.screens.flatMap((screen, number) =>
      chosen.has(screen) ? [screenContext(screen, number, program)] : [],
    ),
  };
}
