// This module defines ObjGen's object types, with their calls and where each is in scope.
import {parse} from 'node:path';
import type {FieldContext, ScreenContext, TemplateContext} from '../../context/types.ts';
import {
  fieldValues,
  parts,
  programValues,
  screenValues,
  type PropertyTable,
} from '../properties.ts';

export type ObjectType = Readonly<{
  /** This Liquid variable holds the current object of the type. */
  variable: string;
  calls: PropertyTable<never>;
}>;

/** A scope lists the types that can be called. PROJECT and APPLICATION always can be. */
export type ObjGenScope = readonly string[];

function typeOf<Subject>(variable: string, values: PropertyTable<Subject>): ObjectType {
  const calls = Object.entries(values).map(([name, read]) => [`Get${name}`, read] as const);
  return {variable, calls: Object.fromEntries(calls)};
}

const ofProgram: PropertyTable<TemplateContext> = {
  ObjectCount: ({screens}) => screens.length,
  Author: ({author}) => author,
  Copyright: ({copyright}) => copyright,
  Date: ({date}) => date,
  MainForm: ({screens, main_index}) => screens[main_index]!.name,
  ...programValues,
};

const ofScreen = (count: (screen: ScreenContext) => number): ObjectType =>
  typeOf<ScreenContext>('Screen', {Name: ({name}) => name, ObjectCount: count, ...screenValues});

export const objectTypes: ReadonlyMap<string, ObjectType> = new Map([
  [
    'PROJECT',
    typeOf<TemplateContext>('Program', {
      Name: ({file_name}) => parse(file_name).name,
      ...ofProgram,
    }),
  ],
  ['APPLICATION', typeOf<TemplateContext>('Program', {Name: ({name}) => name, ...ofProgram})],
  ['MODULE', ofScreen(() => 1)],
  ['FORM', ofScreen(({fields}) => fields.length)],
  ['WINDOW', ofScreen(({fields}) => fields.length)],
  ['CLASS', ofScreen(({record_fields}) => record_fields.length)],
  [
    'FIELD',
    typeOf<FieldContext>('Field', {
      Name: ({name}) => name,
      ObjectCount: ({choices}) => choices?.length ?? 0,
      ...fieldValues,
    }),
  ],
  ...Object.entries(parts).map(
    ([name, {values}]) => [name.toUpperCase(), typeOf(name, values)] as const,
  ),
]);

export type ObjGenCall = Readonly<{type: string; call: string}>;

/** `FORM.GetName` and `form.getname()` name the same call. Other text gives undefined. */
export function callOf(text: string): ObjGenCall | undefined {
  const [, object = '', word = ''] = /^(\w+)\.(\w+)(?:\(\s*\))?$/.exec(text) ?? [];
  const type = object.toUpperCase();
  const calls = Object.keys(objectTypes.get(type)?.calls ?? {});
  const call = calls.find((each) => each.toLowerCase() === word.toLowerCase());
  return call === undefined ? undefined : {type, call};
}

export const isInScope = (type: string, scope: ObjGenScope): boolean =>
  objectTypes.get(type)!.variable === 'Program' || scope.includes(type);

/** `loops` are Liquid loops, from the outside in. `needs` is a type that must be in scope. */
export type Iteration = Readonly<{loops: string[]; scope: ObjGenScope; needs?: string}>;

const formScope = ['MODULE', 'FORM', 'WINDOW', 'CLASS'];
export const once = 'pass in (1..1)';
const everyScreen = 'Screen in screens';

export function iterationOf(type: string, scope: ObjGenScope): Iteration {
  const hasScreen = scope.includes('MODULE');
  const hasForm = scope.includes('FORM');
  const inside = (outer: ObjGenScope): ObjGenScope => [...new Set([...outer, type])].sort();
  switch (type) {
    case 'PROJECT':
    case 'APPLICATION':
      return {loops: [once], scope};
    case 'MODULE':
      return {loops: [everyScreen], scope: [type]};
    case 'FORM':
      return {loops: [hasScreen && !hasForm ? once : everyScreen], scope: formScope};
    case 'WINDOW':
    case 'CLASS':
      return {loops: [hasScreen ? once : everyScreen], scope: ['MODULE', 'FORM', type]};
    case 'FIELD': {
      const list = hasForm && !scope.includes('WINDOW') ? 'record_fields' : 'fields';
      const loops = [...(hasScreen ? [] : [everyScreen]), `Field in Screen.${list}`];
      return {loops, scope: inside(hasForm ? scope : formScope)};
    }
    default: {
      const {variable} = objectTypes.get(type)!;
      const {holder, key} = parts[variable]!;
      const needs = holder === 'Screen' ? 'FORM' : holder.toUpperCase();
      return {loops: [`${variable} in ${holder}.${key}`], scope: inside(scope), needs};
    }
  }
}
