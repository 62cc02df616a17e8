// A File procedure's screen shows a folder, a mask, and lists of the files and folders in it.
import {basename, dirname, join} from 'node:path';
import {desktopView} from '../../entry/index.ts';
import {paintedScreenOf} from '../../model/app/application.ts';
import {fileScreenOf} from '../../model/layout/dialogs.ts';
import {named} from '../../model/app/named.ts';
import {UserError} from '../../model/errors.ts';
import {statsOf} from '../../model/files/file-stats.ts';
import {fit} from '../../model/text/fit.ts';
import {asBox} from '../boxes.ts';
import {fittedDesktop, type Layer} from '../stage.ts';
import {areasOf, drawListBox} from '../list/box.ts';
import {stylesOf} from '../list/layout.ts';
import {pathFrom} from '../paths.ts';
import type {Running} from '../running.ts';
import {Sheet} from '../sheet.ts';
import {isMask, listingOf, sizeText} from './listing.ts';
import {NameList} from './name-list.ts';
import {takesKey} from '../../model/screen/field-kinds.ts';

/**
 * A chooser holds the state of one File procedure: its sheet, the open folder, and the lists of
 * files and folders. `runFile` makes it and feeds it events.
 */
export class FileChooser {
  readonly sheet: Sheet;
  readonly files: NameList;
  /** A painted screen may leave this list out, to keep the person in one folder. */
  readonly folders: NameList | undefined;
  folder = pathFrom('.');
  mask: string;

  constructor(readonly running: Running) {
    const {file, procedure} = running;
    const screen = paintedScreenOf(file, procedure) ?? fileScreenOf(file, procedure);
    const [files, folders] = ['Files', 'Folders'].map((name) => named(screen.fields, name));
    if (!files || !takesKey(files, 'browse')) {
      const lack = `The screen ${screen.name} has no place for the files of ${procedure.name}.`;
      throw new UserError(`${lack} Add a list field named Files, with "browse: true".`);
    }
    const fields = screen.fields.map((each) =>
      each === files || each === folders ? asBox(each) : each,
    );
    this.sheet = new Sheet(running, {...screen, fields});
    this.mask = procedure.mask ?? '*';
    this.folders = folders && new NameList(folders);
    this.files = new NameList(files, (name) => {
      const stats = statsOf(join(this.folder, name));
      return stats ? sizeText(stats.size) : '';
    });
  }

  get lists(): NameList[] {
    return this.folders ? [this.files, this.folders] : [this.files];
  }

  /** The result is the list that has the cursor, if either has it. */
  get list(): NameList | undefined {
    const {hasKeys, field} = this.sheet;
    return this.lists.find((list) => hasKeys && list.field.name === field?.name);
  }

  readonly layer: Layer = (size, below) => {
    const {sheet, list: active} = this;
    sheet.desktop = fittedDesktop(sheet.desktop, size);
    const view = desktopView(sheet.desktop, below, (canvas) => {
      for (const list of this.lists) {
        const ifEmpty = list === this.files ? this.running.phrase('files_none') : '';
        const lines = list.draw(stylesOf(sheet.screen, list.field), list === active, ifEmpty);
        drawListBox(canvas, areasOf(sheet.desktop, list.field), lines);
      }
    });
    return active ? {rows: view.rows} : view;
  };

  /** A folder that cannot be read throws a `UserError`, and the chooser stays where it was. */
  open(folder: string, mask = this.mask): void {
    const {files, folders} = listingOf(this.running.locale, folder, mask);
    const {sheet} = this;
    const roots = this.running.procedure.drives ? ['/', '~'] : [];
    const cameFrom = dirname(this.folder) === folder ? basename(this.folder) : undefined;
    this.files.fill(files, folder === this.folder ? this.files.current : undefined);
    this.folders?.fill([...folders, ...roots], cameFrom);
    [this.folder, this.mask] = [folder, mask];
    const room = named(sheet.screen.fields, 'Folder')?.width ?? 0;
    sheet.set({Folder: fit(folder, room, 'end'), Mask: mask});
  }

  /** The cursor goes to the files, or to the folders if there are no files. */
  focusList(): void {
    const list = this.files.current === undefined ? (this.folders ?? this.files) : this.files;
    this.sheet.focus(list.field.name);
  }

  /**
   * If the text names a file, the result is its path. If it is a folder or a mask, the chooser
   * opens that.
   */
  follow(typed: string): string | undefined {
    const path = pathFrom(typed || '*', this.folder);
    const stats = statsOf(path);
    if (stats?.isFile()) return path;
    if (stats?.isDirectory()) this.open(path);
    else if (isMask(basename(path))) this.open(dirname(path), basename(path));
    else throw new UserError(this.running.phrase('file_unknown', {name: typed}));
    return undefined;
  }
}
