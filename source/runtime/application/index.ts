// This is the entry point of scrpaint/runtime/application, which api.ts declares and describes.
import type * as Api from './api.ts';
import {runCommandLine} from './command-line.ts';
import {appInUse} from './user-code.ts';

export const runApplication: typeof Api.runApplication = runCommandLine;
// The cast is needed because only the caller knows the types of its tables.
export const currentApp = appInUse as typeof Api.currentApp;
