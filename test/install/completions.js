// Completions for three shells. None of them starts scrpaint, so Tab answers at once.
import {flagsOf} from '../../source/cli/arguments.ts';
import {commands, painter} from '../../source/cli/commands.ts';
import {shippedSets} from '../../source/generator/sets/copy.ts';
import {targets} from '../../source/generator/sets/template-set.ts';

const origin = '# "npm run docs" writes this from source/cli/commands.ts.';
const names = Object.keys(commands);
const setNames = () => shippedSets().map(({name}) => name);
const lines = (...parts) => `${parts.flat(2).join('\n')}\n`;

function targetOptions() {
  const options = shippedSets().flatMap(({kind, manifest}) =>
    kind === 'target' ? manifest.options : [],
  );
  return [...new Set(options.flatMap(({name}) => [`${name}=true`, `${name}=false`]))];
}

/** What a flag's value may be: a list of words, `files`, `folders` or `nothing`. */
function offerFor({value, choices}) {
  const offers = {DB: 'files', FILE: 'files', PATH: 'files', DIR: 'folders'};
  if (value === 'T') return targets();
  return value === 'KEY=VALUE' ? targetOptions() : (choices ?? offers[value] ?? 'nothing');
}

/** Likewise for each operand, where it may also be `screens`. */
function operandOffers({operands, kinds = {}}) {
  if (operands === 'ACTION…') return [['list', 'copy'], setNames(), 'folders'];
  const offers = {FILE: 'screens', SOURCE: 'files', KIND: Object.keys(kinds)};
  return (operands.match(/\w+/g) ?? []).map((word) => offers[word] ?? 'nothing');
}

const repeats = ({operands}) => operands === 'FILE…';
const flagList = (command) => Object.entries(flagsOf(command));
const valued = (command) => flagList(command).filter(([, {type}]) => type === 'string');

function bashCases([name, command]) {
  const call = (offer) => (Array.isArray(offer) ? `words='${offer.join(' ')}'` : `paths=${offer}`);
  const branch = (pattern, offer) =>
    offer === 'nothing' ? [] : `    ${name}:${pattern}) ${call(offer)} ;;`;
  return [
    branch(
      '-',
      flagList(command).map(([long]) => `--${long}`),
    ),
    ...valued(command).map(([long, flag]) => branch(`--${long}`, offerFor(flag))),
    ...(name ? operandOffers(command) : []).map((offer, index) =>
      branch(repeats(command) ? '[0-9]*' : index, offer),
    ),
  ].flat();
}

export function bashCompletion() {
  const all = [['', painter], ...Object.entries(commands)];
  const takeValues = new Set(all.flatMap(([, each]) => valued(each).map(([long]) => `--${long}`)));
  return `# bash completion for scrpaint
${origin}

_scrpaint() {
  local current=$2 command='' flag='' operands=() words='' paths='' word before
  # COMP_WORDS is also split at = and :, so the line is split again, at blanks alone.
  read -a before <<<"\${COMP_LINE:0:COMP_POINT}."
  local whole=\${before[\${#before[@]} - 1]%.}
  before=("\${before[@]:1:\${#before[@]}-2}")
  case \${before[0]-} in
    ${[...names, 'help'].join('|')})
      command=\${before[0]}
      before=("\${before[@]:1}")
      ;;
  esac
  for word in "\${before[@]}"; do
    if [[ $flag ]]; then
      flag=''
      continue
    fi
    case $word in
      ${[...takeValues].join('|')}) flag=$word ;;
      -*) ;;
      *) operands+=("$word") ;;
    esac
  done
  local place=\${flag:-\${#operands[@]}}
  [[ $flag ]] || case $whole in
    --*=*) place=\${whole%%=*} whole=\${whole#*=} ;;
    -*) place=- ;;
  esac
  [[ $command == templates && $place != - && \${operands[0]-} == list ]] && place=none

  case $command:$place in
    :0) words='${names.join(' ')} help' paths=screens ;;
    help:0) words='${names.join(' ')}' ;;
${all.flatMap(bashCases).join('\n')}
  esac

  COMPREPLY=()
  # Bash replaces only what follows the last = or :.
  local kept=\${whole%"$current"}
  for word in $words; do
    [[ $word == "$whole"* ]] && COMPREPLY+=("\${word#"$kept"}")
  done
  [[ $paths ]] || return 0
  # A command comes before a folder that begins like it.
  [[ ! $command && $whole && \${#COMPREPLY[@]} -gt 0 ]] && paths=files_only
  compopt -o filenames 2>/dev/null
  while IFS= read -r word; do COMPREPLY+=("$word"); done < <(
    case $paths in
      files) compgen -f -- "$current" ;;
      folders) compgen -d -- "$current" ;;
      files_only) compgen -f -X '!*.[sS][cC][rR]' -- "$current" ;;
      screens) compgen -o plusdirs -f -X '!*.[sS][cC][rR]' -- "$current" ;;
    esac
  )
}

complete -F _scrpaint scrpaint
`;
}

const zshQuoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

function zshAction(offer) {
  const actions = {
    files: '_files',
    folders: '_files -/',
    screens: '_files -g "*.(#i)scr(-.)"',
    nothing: ' ',
  };
  return Array.isArray(offer) ? `(${offer.join(' ')})` : actions[offer];
}

function zshArguments(command, operands) {
  const flags = flagList(command).map(([long, flag]) => {
    const help = `[${flag.help.replace(/[[\]:]/g, '\\$&')}]`;
    const value = flag.value ? `=${help}:${flag.value}:${zshAction(offerFor(flag))}` : help;
    return `${flag.multiple ? '*' : ''}--${long}${value}`;
  });
  return `    _arguments ${[...flags, ...operands].map((each) => `\\\n      ${zshQuoted(each)}`).join(' ')}`;
}

export function zshCompletion() {
  const branch = ([name, command]) => {
    const operands = operandOffers(command).map(
      (offer) => `${repeats(command) ? '*' : ''}:argument:${zshAction(offer)}`,
    );
    return [
      `  ${name})`,
      '    shift words && ((CURRENT--))',
      zshArguments(command, operands),
      '    ;;',
    ];
  };
  return lines(
    ['#compdef scrpaint', origin, '', '_scrpaint_commands() {', '  local -a subcommands=('],
    names.map((name) => `    ${zshQuoted(`${name}:${commands[name].summary}`)}`),
    ['  )', '  _describe command subcommands', '}', ''],
    '_scrpaint_first() {',
    `  _alternative 'commands:command:_scrpaint_commands' 'files:file:${zshAction('screens')}'`,
    ['}', '', 'local subcommand', '((CURRENT > 2)) && subcommand=$words[2]', 'case $subcommand in'],
    Object.entries(commands).map(branch),
    ['  help)', '    _scrpaint_commands', '    ;;'],
    ['  *)', zshArguments(painter, [':command or file:_scrpaint_first']), '    ;;', 'esac'],
  );
}

const fishQuoted = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;

function fishOffer(offer) {
  const offers = {
    files: ' -F',
    folders: " -a '(__fish_complete_directories)'",
    screens: " -k -a '(__fish_complete_suffix .scr)'",
    nothing: '',
  };
  return Array.isArray(offer) ? ` -a '${offer.join(' ')}'` : offers[offer];
}

function fishFlags(condition, command) {
  return flagList(command).map(([long, flag]) => {
    const offer = flag.value && offerFor(flag);
    const value = offer ? `${offer === 'files' ? ' -r' : ' -x'}${fishOffer(offer)}` : '';
    return `complete -c scrpaint -n '${condition}' -l ${long}${value} -d ${fishQuoted(flag.help)}`;
  });
}

function fishCommand([name, command]) {
  const offers = operandOffers(command);
  // Only "templates" offers something different at each place.
  const isPlaced = offers.filter((offer) => offer !== 'nothing').length > 1;
  const operands = offers.flatMap((offer, index) => {
    if (offer === 'nothing') return [];
    const place = isPlaced ? `; and __scrpaint_at ${index + 2}` : '';
    const action = isPlaced && index > 0 ? '; and __fish_seen_subcommand_from copy' : '';
    return `complete -c scrpaint -n '__scrpaint_in ${name}${place}${action}'${fishOffer(offer)}`;
  });
  const offered = `-n '__scrpaint_at 1; or __scrpaint_in help' -a ${name}`;
  return [
    '',
    `complete -c scrpaint ${offered} -d ${fishQuoted(command.summary)}`,
    ...operands,
    ...fishFlags(`__scrpaint_in ${name}`, command),
  ];
}

export function fishCompletion() {
  const inPainter = `not __scrpaint_in ${names.join(' ')} help`;
  return lines(
    ['# fish completion for scrpaint', origin, ''],
    ['function __scrpaint_in', '    set -l words (commandline -opc)'],
    ['    contains -- "$words[2]" $argv', 'end', ''],
    ['function __scrpaint_at', '    test (count (commandline -opc)) -eq $argv[1]', 'end', ''],
    'complete -c scrpaint -f',
    `complete -c scrpaint -n '${inPainter}'${fishOffer('screens')}`,
    fishFlags(inPainter, painter),
    Object.entries(commands).map(fishCommand),
  );
}
