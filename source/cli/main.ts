// The `scrpaint` command starts here. It reads the arguments, runs the command that they name, and
// reports any error.
import {packageVersion} from '../model/files/package-root.ts';
import {crash, isFault} from '../ui/fault.ts';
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
    process.stdout.write(`${packageVersion()}\n`);
    return 0;
  }
  if (command !== painter) process.stdout.on('error', endOnOutputError);
  return (await command.load()).run(operands, flags);
}

// V8's usual ten frames seldom reach from a fault back to the command that met it.
Error.stackTraceLimit = 30;
process.on('uncaughtException', crash);
main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error) => (isFault(error) ? crash(error) : (process.exitCode = reportError(error))),
);
