// scrpaint/runtime/application. api.ts declares and describes it.
import type * as Api from './api.ts';
import {runCommandLine} from './command-line.ts';
import {appInUse} from './user-code.ts';

export const runApplication: typeof Api.runApplication = runCommandLine;
// The types of the tables are the caller's word, hence the cast.
export const currentApp = appInUse as typeof Api.currentApp;
