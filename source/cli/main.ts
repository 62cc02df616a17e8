import {readFileSync} from 'node:fs';
import {packagePath} from '../model/files/package-root.ts';
import {commands, painter} from './commands.ts';
import {readArguments} from './arguments.ts';
import {endOnOutputError, reportError} from '../runtime/report-error.ts';

async function main(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  if (first === 'help') return main([...rest.slice(0, 1), '--help']);
  const name = Object.hasOwn(commands, first) ? first : undefined;
  const command = commands[name ?? ''] ?? painter;
  const {operands, flags} = readArguments(name, command, name ? rest : args);
  if (flags.help) {
    const {helpText} = await import('./help.ts');
    process.stdout.write(helpText(name, command));
    return 0;
  }
  if (flags.version) {
    const manifest = readFileSync(packagePath('package.json'), 'utf8');
    process.stdout.write(`${(JSON.parse(manifest) as {version: string}).version}\n`);
    return 0;
  }
  if (command !== painter) process.stdout.on('error', endOnOutputError);
  return (await command.load()).run(operands, flags);
}

void main(process.argv.slice(2))
  .catch(reportError)
  .then((status) => (process.exitCode = status));
