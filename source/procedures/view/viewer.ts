// This file fits a View's screen to the terminal, and draws its text and its bottom line.
import {desktopView, entryOf, withEntry, type Size} from '../../entry/index.ts';
import {paintedScreenOf} from '../../model/app/application.ts';
import {viewScreenOf} from '../../model/layout/dialogs.ts';
import {UserError} from '../../model/errors.ts';
import {fit} from '../../model/text/fit.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {hintLine} from '../hints.ts';
import {asBox, listBoxOf} from '../boxes.ts';
import {fittedDesktop, type Layer} from '../stage.ts';
import {areasOf, drawListBox} from '../list/box.ts';
import {stylesOf} from '../list/layout.ts';
import {stretch} from '../list/stretch.ts';
import type {Running} from '../running.ts';
import {Sheet} from '../sheet.ts';
import {drawTextWindow} from './draw.ts';
import type {TextWindow} from './window.ts';

const longestTitle = 60;

/**
 * A viewer holds the state of one View procedure: its sheet, the part of the file in sight, and the
 * bottom line. `runView` makes it and feeds it events.
 */
export class Viewer {
  sheet: Sheet;
  /** The message shows in place of the hint. */
  message = '';
  problem = '';
  /** This holds the words to find while they are being typed, and is otherwise undefined. */
  typing: string | undefined;
  readonly #screen: Screen;
  #room = '';

  constructor(
    readonly running: Running,
    readonly window: TextWindow,
  ) {
    const {file, procedure} = running;
    const screen = paintedScreenOf(file, procedure) ?? viewScreenOf(file, procedure);
    const box = listBoxOf(screen);
    if (!box) {
      const lack = `The screen ${screen.name} has no place for the text of ${procedure.name}.`;
      throw new UserError(`${lack} Add a list field with "browse: true".`);
    }
    const title = screen.title ?? fit(window.file.path, longestTitle, 'end');
    const fields = screen.fields.map((field) => (field === box ? asBox(field) : field));
    this.#screen = {...screen, title, fields};
    this.sheet = new Sheet(running, this.#screen);
    this.fit(running.stage.size);
  }

  get box(): Field {
    return listBoxOf(this.sheet.screen)!;
  }

  get isOnText(): boolean {
    return this.sheet.hasKeys && (this.sheet.field ?? this.box).name === this.box.name;
  }

  fit(size: Size): void {
    const {sheet, window} = this;
    const room = {rows: size.rows - (sheet.screen.menus.length > 0 ? 2 : 1), cols: size.cols};
    if (JSON.stringify(room) !== this.#room && sheet.hasKeys) {
      this.#room = JSON.stringify(room);
      const screen = stretch(this.#screen, listBoxOf(this.#screen)!, room);
      this.sheet = new Sheet(this.running, screen, {values: sheet.values});
      this.sheet.showMemory();
      this.sheet.focus(this.box.name);
    }
    this.sheet.desktop = fittedDesktop(this.sheet.desktop, size);
    [window.rows, window.cols] = [this.box.height, this.box.width - 1];
    window.settle();
  }

  readonly layer: Layer = (size, below) => {
    this.fit(size);
    const {sheet, box, typing} = this;
    const {lines, place} = drawTextWindow(this.window, stylesOf(sheet.screen, box));
    const {locale} = this.running;
    const keys = hintLine(locale, this.isOnText ? ['hint_view'] : ['hint_next', 'hint_back']);
    const gap = ' '.repeat(Math.max(2, size.cols - 2 - textWidth(keys + place)));
    const askingWith = (text: string): string => phrase(locale, 'view_finding', {text: `${text}_`});
    const asking = askingWith(fit(typing ?? '', size.cols - 2 - textWidth(askingWith('')), 'end'));
    const message = typing === undefined ? this.message || keys + gap + place : asking;
    const entry = entryOf(sheet.desktop);
    const request = {...entry.request!, message};
    const error = this.problem || entry.error;
    const desktop = withEntry(sheet.desktop, {...entry, request, event: undefined, error});
    const view = desktopView(desktop, below, (canvas) =>
      drawListBox(canvas, areasOf(sheet.desktop, box), lines),
    );
    return this.isOnText ? {rows: view.rows} : view;
  };
}
