// This is the entry point of scrpaint/runtime, which api.ts declares and describes.
import type * as Api from './api.ts';
import {runWithArguments} from './program.ts';
import {openScreens} from './screens.ts';
import {screenFileOf} from './source.ts';

export const S_Normal: typeof Api.S_Normal = 'normal';
export const S_Bold: typeof Api.S_Bold = 'bold';
export const S_Off: typeof Api.S_Off = 'off';

// The casts are needed because only the caller knows the types of its records.
export const S_OpenScreenFile = ((source: Api.ScreenSource, hooks?: Api.Hooks) =>
  openScreens(screenFileOf(source), hooks)) as typeof Api.S_OpenScreenFile;
export const runProgram = runWithArguments as typeof Api.runProgram;
