// The record engine.
import type {Result} from '../call.ts';
import type {Running} from '../running.ts';
import {runChild} from './child.ts';
import {runForm} from './form.ts';
import {runMemoryForm} from './memory-form.ts';

export function runRecord(running: Running): Promise<Result> {
  switch (running.procedure.template) {
    case 'memform21':
    case 'screen':
    case 'pageof':
      return runMemoryForm(running);
    case 'child':
      return runChild(running);
    default:
      return runForm(running);
  }
}
