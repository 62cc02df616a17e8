// `scrpaint show` prints a screen as a picture, a summary or JSON.
import {localeOf} from '../model/locale/locale.ts';
import {chosenFormat} from '../model/chosen-format.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {findScreen} from '../model/screen/screen.ts';
import {listKeys, type Screen, type ScreenFile} from '../model/screen/types.ts';
import {writtenItemOf, writtenOutline} from '../model/files/written.ts';
import {applicationLines} from '../ui/application-summary.ts';
import {ansiPicture, svgPicture, textPicture} from '../ui/pictures.ts';
import {summaryText} from '../ui/summary.ts';
import type {Flags} from './command-types.ts';

/** The JSON of a large file is too long for one string, so it is made an item at a time. */
function* jsonParts(file: ScreenFile): Generator<string> {
  const json = (data: unknown, indent: string): string =>
    JSON.stringify(data, null, 2).replaceAll('\n', `\n${indent}`);
  for (const [place, [key, value]] of Object.entries(writtenOutline(file, 'all', '')).entries()) {
    yield `${place === 0 ? '{' : ','}\n  "${key}": `;
    const list = listKeys.find((each) => each === key && file[each].length > 0);
    if (!list) {
      yield json(value, '  ');
      continue;
    }
    for (const index of file[list].keys()) {
      const item = json(writtenItemOf(file, list, index, 'all'), '    ');
      yield `${index === 0 ? '[' : ','}\n    ${item}`;
    }
    yield '\n  ]';
  }
  yield '\n}\n';
}

type ShowFormat = (screen: Screen, file: ScreenFile, isNamed: boolean) => Iterable<string>;

const formats: Record<string, ShowFormat> = {
  text: (screen, file) => [textPicture(screen, localeOf(file))],
  ansi: (screen, file) => [ansiPicture(screen, localeOf(file))],
  svg: (screen, file) => [svgPicture(screen, localeOf(file))],
  summary: (screen, file, isNamed) =>
    isNamed
      ? [summaryText([screen])]
      : [summaryText(file.screens), ...applicationLines(file).map(({text}) => `${text}\n`)],
  json: (_, file) => jsonParts(file),
};

export function run([path = '']: string[], flags: Flags): number {
  const format = formats[chosenFormat(Object.keys(formats), flags.format as string | undefined)]!;
  const {file} = loadScreenFile(path);
  const name = flags.screen as string | undefined;
  for (const part of format(findScreen(file, name), file, name !== undefined))
    process.stdout.write(part);
  return 0;
}
