// This file reads a service, which is a named set of parameters in pg_service.conf.
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileError, UserError} from '../../../model/errors.ts';
import {quoted} from '../../../model/problem.ts';
import {isName, type Environment, type Parameters} from './parameters.ts';

function linesOf(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split('\n');
  } catch (error) {
    throw fileError('read the service file', path, error);
  }
}

function sectionOf(path: string, service: string): Parameters | undefined {
  const lines = linesOf(path).map((line) => line.trim());
  const start = lines.findIndex((line) => line.startsWith(`[${service}]`));
  if (start < 0) return undefined;
  const section: Parameters = {};
  for (let index = start + 1; index < lines.length && !lines[index]!.startsWith('['); index++) {
    if (/^(#|$)/.test(lines[index]!)) continue;
    const [, name = '', value] = /^(\w+)=(.*)/.exec(lines[index]!) ?? [];
    if (!isName(name) || name === 'service') {
      throw new UserError(
        `Line ${index + 1} of ${path} sets no parameter that a service can have. ` +
          'Write it like host=db, with no spaces.',
      );
    }
    section[name] ??= value;
  }
  return section;
}

export function readService(service: string, home: string, env: Environment): Parameters {
  const own = env.PGSERVICEFILE || join(home, '.pg_service.conf');
  const shared = join(env.PGSYSCONFDIR || '/etc/postgresql-common', 'pg_service.conf');
  for (const path of [own, shared]) {
    const section = (path === env.PGSERVICEFILE || existsSync(path)) && sectionOf(path, service);
    if (section) return section;
  }
  throw new UserError(
    `There is no service ${quoted(service)} in ${own} or ${shared}. Check its name.`,
  );
}
