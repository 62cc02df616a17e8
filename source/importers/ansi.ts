// This file imports ANSI art as a painted screen.
import {colorText, runsOf} from '../model/text/color.ts';
import {iconv} from '../model/lazy.ts';
import {limits} from '../model/limits.ts';
import {completeScreen, screenDefaults} from '../model/screen/screen.ts';
import {colors} from '../model/text/style.ts';
import {unicodeEncodingOf} from '../model/text/encoding.ts';
import type {Screen} from '../model/screen/types.ts';
import {AnsiConsole, plainAttribute, TooTall} from './ansi-console.ts';
import type {AnsiRow, ConsoleOptions, AnsiPage} from './ansi-console.ts';
import {splitSauce} from './ansi-sauce.ts';
import {decode, refuse} from './decode.ts';

const dosWidth = 80;

export function isAnsi(bytes: Buffer, path: string): boolean {
  if (splitSauce(bytes).sauce) return true;
  const encoding = unicodeEncodingOf(bytes) ?? 'latin1';
  const text = iconv().decode(bytes, encoding);
  const isBinary = (text.slice(0, 4096).match(/\0/g) ?? []).length > 8;
  return !isBinary && (/\.(ans|ansi|ice)$/i.test(path) || /\x1b\[[\d;]*[mHJC]/.test(text));
}

function play(text: string, options: ConsoleOptions): AnsiConsole {
  const console = new AnsiConsole({...options});
  console.write(text);
  return console;
}

/** Where nothing else ever leaves the first row, a lone CR is a line end, as on old Macintoshes. */
function withLineFeeds(text: string): string {
  const movesDown = /\n|\x1b\[(\d*[BE]|0*([2-9]|[1-9]\d+)(;\d*)?[Hfd])/.test(text);
  return movesDown ? text : text.replaceAll('\r', '\r\n');
}

/** Full rows that all end in a line end were made for a terminal that wraps late. */
function picture(text: string, options: Omit<ConsoleOptions, 'wrapsLate'>): AnsiConsole {
  const late = play(text, {...options, wrapsLate: true});
  const {reliedOn, withLineEnd} = late.wraps;
  const isLate = reliedOn === 0 && withLineEnd !== 1;
  return isLate ? late : play(text, {...options, wrapsLate: false});
}

/** A blank has no foreground to keep, so it joins the run before it where that saves a run. */
function colorsOf(cells: AnsiRow, ground: number): string[] {
  const isOnGround = (attribute: number): boolean => attribute >> 4 === ground >> 4;
  let last = ground;
  const end = cells.findLastIndex(
    (cell) => cell && (cell.char !== ' ' || !isOnGround(cell.attribute)),
  );
  return Array.from(cells.slice(0, end + 1), (cell) => {
    const {char, attribute} = cell ?? {char: ' ', attribute: ground};
    if (char !== ' ') last = attribute;
    else if (attribute >> 4 !== last >> 4) last = isOnGround(attribute) ? ground : attribute;
    const background = isOnGround(last) ? undefined : colors[last >> 4];
    return last === ground ? '' : colorText({foreground: colors[last & 15], background});
  });
}

function screenOf(name: string, {rows: drawn, ground}: AnsiPage, width: number): Screen {
  const rows = Array.from(drawn, (cells) => cells ?? []);
  const screen = completeScreen({
    name,
    color: colorText({foreground: colors[ground & 15], background: colors[ground >> 4]}),
    text: rows.map((cells) => Array.from(cells, (cell) => cell?.char ?? ' ').join('')).join('\n'),
    colors: rows.flatMap((cells, row) => runsOf(row, colorsOf(cells, ground))),
  });
  const height = Math.max(screen.text.length, (screen.colors.at(-1)?.row ?? 0) + 1);
  return {
    ...screen,
    rows: Math.max(screenDefaults.rows, height),
    cols: Math.max(screenDefaults.cols, width),
  };
}

export function importAnsi(
  bytes: Buffer,
  path: string,
  {name, encoding}: {name: string; encoding?: string},
): {screen: Screen; notes: string[]} {
  const {art, sauce} = splitSauce(bytes);
  if (sauce?.isText === false)
    refuse(path, 'its SAUCE record says that it is not ANSI art. Export it as .ans');
  const width = sauce?.width ?? dosWidth;
  if (width > limits.cols)
    refuse(path, `it is ${width} columns wide, past the limit of ${limits.cols}. Crop it`);
  const {text, notes} = decode(art, path, {
    stated: encoding,
    marked: sauce?.encoding,
    guess: () => 'cp437',
  });
  if (/\x1b(\[[0-?]*)?$/.test(text))
    refuse(path, 'it is truncated in the middle of an escape sequence. Get a whole copy');
  try {
    const last = picture(withLineFeeds(text), {width, iceColors: sauce?.iceColors ?? false});
    const screens = [last, last.cleared].map((page) => screenOf(name, page, width));
    const screen =
      screens.find((each) => each.text.length + each.colors.length > 0) ??
      (last.ground === plainAttribute ? undefined : screens[0]);
    const credit = sauce?.credit ? [`${path} is credited as: ${sauce.credit}.`] : [];
    return {
      screen: screen ?? refuse(path, 'it draws nothing. Check that it is the file you meant'),
      notes: [...notes, ...credit],
    };
  } catch (error) {
    if (!(error instanceof TooTall)) throw error;
    return refuse(path, `it is taller than the limit of ${limits.rows} rows. Crop it`);
  }
}
