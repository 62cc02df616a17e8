// Data entry as a pure state machine. The C engine in templates/runtime/c behaves the same, key for
// key, and test/conformance holds both to that.
//
//   let entry = beginRead(startEntry(screen, {charset, size}), {call: 'screen'});
//   entry = handleEvent(entry, event);       // and draw viewOf(entry)
//   while (entry.awaiting) entry = resumeEntry(entry, objection, changedValues);
//   if (entry.ending) …                      // valuesOf, recordJson, nextRecord, beginRead
//
// For menus and other screens: `runAction(entry, action)` chooses a menu item, `runLinks(entry,
// links)` carries out links, `claimsKey(entry, key)` tells an end key or hot key, and
// `entry.effects` gathers the links that name no field. A mouse event is at a cell of `viewOf`.
//
// Ctrl-C and Ctrl-L are special keys here: exiting and drawing afresh are the host's to do.
export {keyFlags, type Ending, type How, type KeyFlag} from './ending.ts';
export {isOnFirst, isOnLast, takesEntry} from './focus.ts';
export {claimsKey} from './keys.ts';
export {hotStyle, looksOf, type Looks} from './looks.ts';
export {runAction, runLinks} from './read.ts';
export {beginRead, handleEvent, resizeEntry, resumeEntry, startEntry} from './read.ts';
export type {EntryOptions, ReadOptions} from './read.ts';
export {hasValue, isAsStored} from './record.ts';
export {nextRecord, recordJson, valuesOf, withValues, type FieldValue} from './record.ts';
export {noPoint} from './state.ts';
export type {Action, Awaiting, Call, CursorStyle, Entry, Size, Values} from './state.ts';
export {entryStyles, viewOf, type View} from './view.ts';
export {beginDesk, deskView, entryOf, handleDeskEvent, isChecked, mainScreenOf} from './desk.ts';
export {resizeDesk, resumeDesk, setChecked, startDesk, withEntry} from './desk.ts';
export type {Desk, DeskOptions} from './desk.ts';
