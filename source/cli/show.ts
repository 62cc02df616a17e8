import {chosenFormat} from '../model/chosen-format.ts';
import {loadScreenFile} from '../model/load.ts';
import {findScreen} from '../model/screen.ts';
import type {Screen, ScreenFile} from '../model/types.ts';
import {writtenFile} from '../model/written.ts';
import {applicationLines} from '../ui/application-summary.ts';
import {ansiPicture, svgPicture, textPicture} from '../ui/pictures.ts';
import {summaryText} from '../ui/summary.ts';
import type {Flags} from './commands.ts';

const formats: Record<string, (screen: Screen, file: ScreenFile, isNamed: boolean) => string> = {
  text: textPicture,
  ansi: ansiPicture,
  svg: svgPicture,
  summary: (screen, file, isNamed) =>
    isNamed
      ? summaryText([screen])
      : summaryText(file.screens) +
        applicationLines(file)
          .map(({text}) => `${text}\n`)
          .join(''),
  json: (_, file) => `${JSON.stringify(writtenFile(file, 'all'), null, 2)}\n`,
};

export function run([path = '']: string[], flags: Flags): number {
  const format = formats[chosenFormat(Object.keys(formats), flags.format as string | undefined)]!;
  const {file} = loadScreenFile(path);
  const name = flags.screen as string | undefined;
  process.stdout.write(format(findScreen(file, name), file, name !== undefined));
  return 0;
}
