// The memory of a process and its children, since each SQLite connection lives in a child process.
import {readdirSync, readFileSync} from 'node:fs';

function orNothing(read) {
  try {
    return read();
  } catch (error) {
    // The process has ended meanwhile.
    if (['ENOENT', 'ESRCH'].includes(error.code)) return '';
    throw error;
  }
}

const procFile = (path) => orNothing(() => readFileSync(`/proc/${path}`, 'utf8'));

function childrenOf(pid) {
  const threads = [...orNothing(() => readdirSync(`/proc/${pid}/task`))];
  return threads.flatMap((id) => procFile(`${pid}/task/${id}/children`).match(/\d+/g) ?? []);
}

/** The sum of the resident peaks of a process and all below it, in MB. It needs Linux. */
export function peakMemory(pid) {
  const kibibytes = Number(/VmHWM:\s*(\d+)/.exec(procFile(`${pid}/status`))?.[1] ?? 0);
  return childrenOf(pid).reduce((sum, child) => sum + peakMemory(child), (kibibytes * 1024) / 1e6);
}
