// Data entry is a pure state machine. The C engine in templates/runtime/c behaves the same, key for
// key, and test/conformance holds both to that.
//
//   let entry = beginRead(startEntry(screen, {charset, size}), {call: 'screen'});
//   entry = handleEvent(entry, event);       // and draw viewOf(entry)
//   while (entry.awaiting) entry = resumeEntry(entry, objection, changedValues);
//   if (entry.ending) …                      // valuesOf, recordJson, nextRecord, beginRead
//
// A `Desktop` has the same calls for a file's screens with their menus, and is what most hosts
// use. A mouse event is at a cell of the view.
//
// Ctrl-C and Ctrl-L are special keys here: exiting and drawing afresh are the host's to do.
export {keyFlags, type Ending, type How} from './ending.ts';
export {choiceIndexOf, withChoices} from './choices/given.ts';
export {FieldOrders, type FieldCalls} from './field-orders.ts';
export {isOnFirst, takesEntry} from './focus.ts';
export {columnNamed} from './grid/choices.ts';
export {currentRowOf, withCurrentRow} from './grid/steer.ts';
export {claimsKey} from './keys.ts';
export {runAction} from './read.ts';
export {beginRead, handleEvent, resumeEntry, startEntry, withWording} from './read.ts';
export type {EntryOptions, ReadOptions} from './read.ts';
export {hasValue, isAsStored} from './record.ts';
export {nextRecord, recordJson, valuesOf, withValues} from './record.ts';
export {fieldIndex, withColumnFocus, withEnabled, withFocus, withVisible} from './steer.ts';
export {noPoint} from './state.ts';
export type {ChosenAction, ReadCall, Entry, Size, FieldTexts} from './state.ts';
export {entryStyles, viewOf, type EntryView} from './view.ts';
export {
  beginDesktop,
  desktopView,
  entryOf,
  handleDesktopEvent,
  isChecked,
} from './desktop/index.ts';
export {
  resizeDesktop,
  resumeDesktop,
  setChecked,
  startDesktop,
  withEntry,
} from './desktop/index.ts';
export type {Desktop} from './desktop/index.ts';
export {isMenuShortcut} from './desktop/menu-input.ts';
