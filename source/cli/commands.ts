// The parser, the help, the man page and shell completions all follow from this table of commands.
import type {CliCommand} from './command-types.ts';

export const painter: CliCommand = {
  summary: 'Paint a terminal data-entry screen, try it, and generate the program',
  operands: '[FILE]',
  flags: {
    db: {type: 'string', value: 'DB', help: 'The database on which F5 tests procedures'},
    version: {type: 'boolean', short: 'v', help: 'Show the version'},
  },
  example: 'scrpaint customer.scr',
  load: () => import('./paint.ts'),
};

export const commands: Record<string, CliCommand> = {
  run: {
    summary: 'Run a screen and print the record, or run an application',
    operands: 'FILE',
    flags: {
      screen: {
        type: 'string',
        value: 'NAME',
        help: 'This screen or procedure, not the main one',
      },
      db: {type: 'string', value: 'DB', help: "The application's SQLite file or postgres:// URL"},
      set: {type: 'string', multiple: true, value: 'FIELD=VALUE', help: "A field's first value"},
      values: {type: 'string', value: 'FILE', help: 'Start from this JSON record; - is stdin'},
      choices: {
        type: 'string',
        multiple: true,
        value: 'FIELD=FILE',
        help: 'A choice a line: value, tab, label',
      },
      message: {type: 'string', value: 'TEXT', help: 'Show this on the message line'},
      focus: {type: 'string', value: 'FIELD', help: 'Start with the cursor here'},
      hook: {
        type: 'string',
        multiple: true,
        value: 'NAME=COMMAND',
        help: 'Run this as a valid or event function',
      },
      feed: {type: 'boolean', help: 'Take JSON lines of values until stdin ends'},
      format: {
        type: 'string',
        value: 'F',
        choices: ['json', 'shell', 'csv'],
        help: 'json (the default), shell or csv',
      },
      event: {type: 'string', value: 'NAME', help: 'Also print the button that ended it, as NAME'},
      locale: {type: 'string', value: 'L', help: "Such as de-DE or auto, instead of the file's"},
    },
    example: 'scrpaint run customer.scr --set State=OR --format shell',
    load: () => import('./run.ts'),
  },
  ask: {
    summary: 'Ask one question, with no file, and print the answer',
    operands: 'KIND TEXT',
    kinds: {
      message: 'Show TEXT until Enter',
      confirm: 'Exit 0 for yes, and 1 for no',
      input: 'Print a line that is typed',
      password: 'The same, shown as stars',
      choose: 'Pick from the lines of stdin: value, tab, label',
      progress: 'Show a bar for the percentages on stdin',
    },
    flags: {
      multiple: {type: 'boolean', help: 'choose: tick any number, and print one a line'},
      inline: {type: 'boolean', help: 'input, password: ask on one line'},
      default: {
        type: 'string',
        value: 'TEXT',
        help: 'input, choose, confirm: start with this answer',
      },
      title: {type: 'string', value: 'TEXT', help: "The box's title"},
      locale: {type: 'string', value: 'L', help: "Such as de-DE, instead of the environment's"},
    },
    example: 'disk=$(lsblk -dno NAME | scrpaint ask choose "Install on which disk?")',
    load: () => import('./ask.ts'),
  },
  report: {
    summary: "Print an application's report, with no terminal",
    operands: 'FILE NAME',
    flags: {
      db: {type: 'string', value: 'DB', help: "The application's SQLite file or postgres:// URL"},
      format: {
        type: 'string',
        value: 'F',
        choices: ['text', 'csv'],
        help: 'text (the default) or csv',
      },
      out: {type: 'string', value: 'FILE', help: 'Write this file, whole or not at all'},
      locale: {type: 'string', value: 'L', help: "Such as de-DE or auto, instead of the file's"},
    },
    example: 'scrpaint report shop.scr Sales --db shop.db --format csv',
    load: () => import('./report.ts'),
  },
  generate: {
    summary: 'Generate the program for a screen file, as Alt-C does',
    operands: 'FILE…',
    flags: {
      screen: {type: 'string', multiple: true, value: 'NAME', help: 'Only this screen'},
      target: {type: 'string', value: 'T', help: 'cpp (the default), or one of "templates list"'},
      templates: {type: 'string', value: 'PATH', help: 'Your own templates: a folder or a file'},
      out: {type: 'string', value: 'DIR', help: 'The folder, instead of generated/NAME-TARGET'},
      name: {type: 'string', value: 'NAME', help: "The program's name, instead of the file's"},
      option: {type: 'string', multiple: true, value: 'KEY=VALUE', help: "Set a target's option"},
      check: {type: 'boolean', help: 'Write nothing, and exit 1 if the output is stale'},
      'dry-run': {type: 'boolean', help: 'Write nothing, and list what would change'},
      watch: {type: 'boolean', help: 'Generate again when a screen or template changes'},
    },
    example: 'scrpaint generate customer.scr --name CUST',
    load: () => import('./generate.ts'),
  },
  import: {
    summary: 'Make a screen file from text, ANSI art, dBASE or a database',
    operands: 'SOURCE',
    flags: {
      out: {type: 'string', value: 'FILE', help: "Instead of SOURCE's name with .scr; - prints it"},
      encoding: {type: 'string', value: 'E', help: 'Such as cp437, where the source does not say'},
      force: {type: 'boolean', help: 'Replace a file that exists, keeping it as FILE.bak'},
    },
    example: 'scrpaint import orders.dbf --out orders.scr',
    load: () => import('./import.ts'),
  },
  batch: {
    summary: "Change or delete a batch's records, all or none",
    operands: 'FILE NAME',
    flags: {
      db: {type: 'string', value: 'DB', help: "The application's SQLite file or postgres:// URL"},
      'dry-run': {type: 'boolean', help: 'Change nothing, and count the records it would touch'},
      locale: {type: 'string', value: 'L', help: "Such as de-DE or auto, instead of the file's"},
    },
    example: 'scrpaint batch shop.scr Raise --db shop.db --dry-run',
    load: () => import('./batch.ts'),
  },
  show: {
    summary: 'Print a screen',
    operands: 'FILE',
    flags: {
      screen: {type: 'string', value: 'NAME', help: 'This screen, instead of the first'},
      format: {
        type: 'string',
        value: 'F',
        choices: ['text', 'ansi', 'svg', 'summary', 'json'],
        help: 'text (default), ansi, svg; summary or json of all screens',
      },
    },
    example: 'scrpaint show customer.scr --format json',
    load: () => import('./show.ts'),
  },
  check: {
    summary: 'List every problem as file:line:column: message',
    operands: 'FILE…',
    flags: {},
    example: 'scrpaint check screens/*.scr',
    load: () => import('./check.ts'),
  },
  templates: {
    summary: '"list" the template sets, or "copy TARGET DIR" to edit one',
    operands: 'ACTION…',
    flags: {},
    example: 'scrpaint templates copy cpp my-templates',
    load: () => import('./templates.ts'),
  },
  keys: {
    summary: 'Show what this terminal sends for each key',
    operands: '',
    flags: {},
    example: 'scrpaint keys',
    load: () => import('./keys.ts'),
  },
};
