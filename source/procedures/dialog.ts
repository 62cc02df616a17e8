import type {Step} from './sheet.ts';

/** Whether an event completed a screen that has OK and Cancel, or left it. */
export function answerOf({ending, action}: Step): 'ok' | 'cancel' | undefined {
  if (action === 'return' || ending?.how === 'escaped') return 'cancel';
  return action === 'save' || action === 'select' || ending?.how === 'entered' ? 'ok' : undefined;
}
