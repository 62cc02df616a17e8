// This file asks a terminal for mouse reports, and reads them.
import type {MouseEvent} from '../model/event.ts';

// Mode 1002 reports presses, releases and drags. Mode 1006 writes them in decimal, so that any
// column fits.
export const mouseOn = '\x1b[?1002h\x1b[?1006h';
export const mouseOff = '\x1b[?1006l\x1b[?1002l';

const shiftBit = 4;
const modifierBits = shiftBit | 8 | 16;
const actions: Record<string, MouseEvent['action'] | undefined> = {
  '0M': 'press',
  '0m': 'release',
  '32M': 'drag',
  '64M': 'wheel-up',
  '65M': 'wheel-down',
};

export function hasMouse(env: NodeJS.ProcessEnv): boolean {
  return !/^(linux|vt\d|dumb|ansi|cons|sun|$)/.test(env.TERM ?? '');
}

/** This reads an SGR report such as `[<0;15;3M`. Only the left button and the wheel give events. */
export function mouseEvent(body: string): MouseEvent | undefined {
  const [, code, x, y, final] = /^\[<(\d{1,3});(\d{1,5});(\d{1,5})([Mm])$/.exec(body) ?? [];
  const action = actions[`${Number(code) & ~modifierBits}${final}`];
  if (!action) return undefined;
  // A drag beyond the window's edge may be reported at 0.
  const [row, col] = [Math.max(0, Number(y) - 1), Math.max(0, Number(x) - 1)];
  return {type: 'mouse', action, row, col, shift: (Number(code) & shiftBit) !== 0};
}
