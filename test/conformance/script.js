// A script is what a program and a person do with a screen: {file, size, values, steps}.
// A step is an event, {read: {call, point, message, showStatus, cursor, editKeys}}, {set: values} or
// {next: true}. After each read or event an engine gives a frame: lines of JSON, with what is
// on the terminal and with each screen's record. The first screen is the main one.
import {dayOf, isoPicture} from '../../source/model/values/date.ts';

export const today = dayOf('2024-02-28', isoPicture);
/** It is 14:30:45, as in test/runtime/driver.c. */
export const second = 52_245;

/** In the order of the C engine's enums. */
export const hows = ['entered', 'escaped', 'special', 'filled', 'moved-off', 'no-entry', 'kept'];
export const calls = ['screen', 'field', 'key'];
export const mouseActions = ['press', 'release', 'drag', 'wheel-up', 'wheel-down'];
export const cursors = ['normal', 'bold', 'off'];

/** Each gives an objection and changed values. test/runtime/driver.c has the same in C. */
export function validFunctions(firstField) {
  let count = 0;
  return {
    refuse: () => ['Refused.'],
    alternate: () => [count++ % 2 ? undefined : ''],
    stamp: () => [undefined, firstField ? {[firstField.name]: '7'} : {}],
  };
}

export const givesFrame = (step) => Boolean(step.type ?? step.read);
