// This file runs the command of one `--hook`, apart from the terminal, and can stop it.
import type {Readable} from 'node:stream';
import {limits} from '../../model/limits.ts';

/** A hook that is `lost` could not be started, or its shell was killed. */
export type HookOutcome = Readonly<
  | {how: 'ended'; status: number; stdout: Buffer; stderr: Buffer}
  | {how: 'stopped' | 'flooded' | 'lost'}
>;

export type RunningHook = Readonly<{outcome: Promise<HookOutcome>; stop: () => void}>;

// Node's pipes are sockets, which /dev/stdin and /dev/stderr cannot open, so each passes through
// cat. A job that the hook leaves running may hold them open, so a mark ends both outputs.
const wrapper = `exec 5>&2 2>/dev/null
{ { command -p cat | (exec /bin/sh -c "$1" sh 2>&1 >&4 4>&- 5>&-)
    echo "$2 $?" >&4; echo "$2 0"; } | command -p cat >&5; } 4>&1 | command -p cat`;

/** A hook has this many milliseconds to tidy up before it is killed. */
const grace = 150;

/** This blocks, since it also runs as the process exits. */
function endGroup(pid: number): void {
  try {
    process.kill(-pid, 'SIGTERM');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, grace);
    process.kill(-pid, 'SIGKILL');
  } catch {
    // Nothing of the group is left.
  }
}

type Output = Readonly<{bytes: Buffer; status: number}>;

function outputOf(stream: Readable, mark: string): Promise<Output | 'flooded' | 'lost'> {
  const ending = new RegExp(`${mark} (\\d+)\\n`);
  const chunks: Buffer[] = [];
  let [size, recent] = [0, ''];
  return new Promise((resolve) => {
    stream.on('close', () => resolve('lost')).on('error', () => resolve('lost'));
    stream.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      recent = recent.slice(-2 * mark.length) + chunk.toString('latin1');
      const found = ending.exec(recent);
      const length = found ? size - recent.length + found.index : size;
      if (length > limits.fileBytes) resolve('flooded');
      else if (found) resolve({bytes: Buffer.concat(chunks, length), status: Number(found[1])});
    });
  });
}

/** The command has a session of its own, so it has no terminal to read keys from or to write on. */
export function startHook(
  command: string,
  record: string,
  variables: NodeJS.ProcessEnv = {},
): RunningHook {
  // Most runs have no hook, and their first frame does not wait for these modules.
  const {spawn} = process.getBuiltinModule('node:child_process');
  const mark = crypto.randomUUID();
  const env = {...process.env, ...variables};
  const child = spawn('/bin/sh', ['-c', wrapper, 'sh', command, mark], {detached: true, env});
  const kill = (): void => void (child.pid && endGroup(child.pid));
  let settle!: (outcome: HookOutcome) => void;
  const outcome = new Promise<HookOutcome>((resolve) => (settle = resolve)).then((settled) => {
    process.off('exit', kill);
    if (settled.how !== 'ended') kill();
    for (const stream of child.stdio) stream?.destroy();
    child.unref();
    return settled;
  });
  process.on('exit', kill);
  child.on('error', () => settle({how: 'lost'}));
  if (child.pid === undefined) return {outcome, stop: () => {}};

  // A hook need not read its record.
  child.stdin.on('error', () => {}).end(record);
  const outputs = [child.stdout, child.stderr].map(async (stream) => {
    const output = await outputOf(stream, mark);
    if (typeof output !== 'string') return output;
    settle({how: output});
    return undefined;
  });
  void Promise.all(outputs).then(([out, err]) => {
    if (out && err)
      settle({how: 'ended', status: out.status, stdout: out.bytes, stderr: err.bytes});
  });
  return {outcome, stop: () => settle({how: 'stopped'})};
}
