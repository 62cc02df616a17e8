// A script's input is refused in two wordings: in full for stderr, and in one line for a screen.
import {UserError} from '../../model/errors.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {say} from '../../model/locale/say.ts';

type Reason = 'input_not_json' | 'input_not_percent' | 'input_no_field' | 'input_bad_value';

/** The message never holds a secret. `at` is the place of the mistake in the text that was read. */
export class BadInput extends UserError {
  constructor(
    message: string,
    readonly at: number,
    readonly reason: Reason = 'input_not_json',
    readonly field = '',
  ) {
    super(message);
  }

  /** `source` names the hook or the line that the input came from. */
  onScreen(locale: Locale, source: string): string {
    return say(locale, this.reason, {source, field: this.field});
  }
}

export const badValue = (field: string, message: string, at: number): BadInput =>
  new BadInput(message, at, 'input_bad_value', field);
