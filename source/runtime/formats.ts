// This file writes a record as shell assignments or as CSV. In both, what was typed stays text.
import {csvCell} from '../model/text/csv-cell.ts';

export type PrintedField = Readonly<{name: string; text: string; isNumber: boolean}>;

// sh or bash obeys, evaluates or refuses to assign these variables, or they steer the programs that
// it starts.
const shellVariables = `
  BASH BASHOPTS BASHPID BASH_.* CDPATH CHILD_MAX COLUMNS COMPREPLY COMP_(CWORD|KEY|LINE|POINT)
  COMP_(TYPE|WORDBREAKS|WORDS) DIRSTACK EDITOR ENV EPOCHREALTIME EPOCHSECONDS EUID EXECIGNORE
  FCEDIT FIGNORE FUNCNAME FUNCNEST GLOBIGNORE GLOBSORT GROUPS HISTCMD HISTCONTROL HISTFILE
  HISTFILESIZE HISTIGNORE HISTSIZE HISTTIMEFORMAT HOME HOSTFILE IFS IGNOREEOF INPUTRC LANG
  LC_(ALL|COLLATE|CTYPE|MESSAGES|NUMERIC|TIME) LD_(AUDIT|LIBRARY_PATH|PRELOAD) LINENO LINES MAIL
  MAILCHECK MAILPATH NLSPATH NODE_(OPTIONS|PATH) OLDPWD OPTERR OPTIND PAGER PATH PIPESTATUS
  POSIXLY_CORRECT PPID PROMPT_COMMAND PS[0-4] PWD RANDOM SECONDS SHELL SHELLOPTS SHLVL SRANDOM
  TERM TIMEFORMAT TMOUT TMPDIR TZ UID VISUAL histchars`;
const shellVariable = new RegExp(`^(${shellVariables.trim().split(/\s+/).join('|')})$`);

/** A name that the shell uses gets a `_` in front. No field's name starts with one. */
export function shellName(name: string): string {
  return shellVariable.test(name) ? `_${name}` : name;
}

export function shellText(columns: readonly PrintedField[]): string {
  return columns
    .map(({name, text}) => `${shellName(name)}='${text.replaceAll("'", "'\\''")}'\n`)
    .join('');
}

export function csvText(columns: readonly PrintedField[]): string {
  const cells = columns.map(({text, isNumber}) => csvCell(text, isNumber, columns.length === 1));
  return `${columns.map(({name}) => name).join(',')}\r\n${cells.join(',')}\r\n`;
}
