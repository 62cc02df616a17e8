// Which page of a form a key or a button asks for.
import type {Wish} from './page.ts';

const commandOfKey: Readonly<Record<string, Wish['command']>> = {
  pagedown: 'next_page',
  pageup: 'previous_page',
  'ctrl+pageup': 'first_page',
  'ctrl+pagedown': 'last_page',
};

/** Pages count from 0, and go round. */
export function pageWanted({command, key = ''}: Wish, current: number, count: number): number {
  switch (command ?? commandOfKey[key]) {
    case 'next_page':
      return (current + 1) % count;
    case 'previous_page':
      return (current + count - 1) % count;
    case 'first_page':
      return 0;
    case 'last_page':
      return count - 1;
    default:
      return /^alt\+[1-9]$/.test(key) ? Number(key.at(-1)) - 1 : current;
  }
}
