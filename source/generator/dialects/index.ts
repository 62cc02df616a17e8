// This table lists the historic template languages. Each is translated to Liquid, so that one
// engine renders them all.
import type {TemplateSet} from '../sets/template-set.ts';
import {isGooey, loadGooey} from './gooey/index.ts';
import {loadObjGen} from './objgen/index.ts';
import {loadSkeleton} from './scredit/index.ts';
import {loadScreenIo} from './screenio/index.ts';

/**
 * A dialect is a historic template language. `loadTemplates` asks each dialect whether a path is
 * its own, and then has it translate the templates there into a Liquid set.
 */
export type Dialect = Readonly<{
  name: string;
  /** `path` is the absolute path of a file or a folder that exists. */
  recognises: (path: string) => boolean;
  /** `target` is the target that the user asked for, if any, in lower case. */
  load: (path: string, request: Readonly<{target?: string}>) => TemplateSet;
}>;

export const dialects: readonly Dialect[] = [
  {name: 'gooey', recognises: isGooey, load: loadGooey},
  {name: 'objgen', recognises: (path) => /\.otf$/i.test(path), load: loadObjGen},
  {name: 'screenio', recognises: (path) => /\.gtm$/i.test(path), load: loadScreenIo},
  {name: 'scredit', recognises: (path) => /\.skl$/i.test(path), load: loadSkeleton},
];
