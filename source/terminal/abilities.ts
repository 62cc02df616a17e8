// This file reads from the environment what the terminal can show, and whether it is remote.
export type ColorCount = 0 | 8 | 16;

export type Abilities = {
  readonly colors: ColorCount;
  /** Erasing leaves the current background colour (terminfo's `bce`). */
  readonly erasesInColor: boolean;
  readonly unicode: boolean;
};

const monochrome = /^vt\d|-(m|mono)$/;
const sixteenColors = /(16|88|256)color|direct|kitty|ghostty|alacritty|foot|wezterm|rxvt-unicode/;
const backColorErase = /^(xterm(-(16|88|256)color|-direct)?$|linux|rxvt|putty|alacritty|foot)|-bce/;

/** Only the environment is used, because asking the terminal would delay the first frame. */
export function abilitiesOf(env: NodeJS.ProcessEnv): Abilities {
  const name = env.TERM ?? '';
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  const colors = sixteenColors.test(name) ? 16 : 8;
  return {
    colors: env.NO_COLOR || monochrome.test(name) ? 0 : colors,
    erasesInColor: backColorErase.test(name),
    unicode: !locale || /utf-?8/i.test(locale),
  };
}

export const isRemote = (env: NodeJS.ProcessEnv): boolean => Boolean(env.SSH_CONNECTION);

/** A lone ESC counts as the Esc key after this many milliseconds. */
export function escapeDelayOf(env: NodeJS.ProcessEnv): number {
  if (/^\d{1,9}$/.test(env.ESCDELAY ?? '')) return Number(env.ESCDELAY);
  return isRemote(env) ? 250 : 50;
}

/** While this is on, a terminal marks where a paste starts and ends. */
export const bracketedPaste = {on: '\x1b[?2004h', off: '\x1b[?2004l'};
