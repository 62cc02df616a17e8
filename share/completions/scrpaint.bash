# bash completion for scrpaint
# "npm run docs" writes this from source/cli/commands.ts.

_scrpaint() {
  local current=$2 command='' flag='' operands=() words='' paths='' word before
  # COMP_WORDS is also split at = and :, so the line is split again, at blanks alone.
  read -a before <<<"${COMP_LINE:0:COMP_POINT}."
  local whole=${before[${#before[@]} - 1]%.}
  before=("${before[@]:1:${#before[@]}-2}")
  case ${before[0]-} in
    run|ask|report|generate|import|batch|show|check|templates|keys|help)
      command=${before[0]}
      before=("${before[@]:1}")
      ;;
  esac
  for word in "${before[@]}"; do
    if [[ $flag ]]; then
      flag=''
      continue
    fi
    case $word in
      --db|--screen|--set|--values|--choices|--message|--focus|--hook|--format|--event|--locale|--default|--title|--out|--target|--templates|--name|--option|--encoding) flag=$word ;;
      -*) ;;
      *) operands+=("$word") ;;
    esac
  done
  local place=${flag:-${#operands[@]}}
  [[ $flag ]] || case $whole in
    --*=*) place=${whole%%=*} whole=${whole#*=} ;;
    -*) place=- ;;
  esac
  [[ $command == templates && $place != - && ${operands[0]-} == list ]] && place=none

  case $command:$place in
    :0) words='run ask report generate import batch show check templates keys help' paths=screens ;;
    help:0) words='run ask report generate import batch show check templates keys' ;;
    :-) words='--db --version --help' ;;
    :--db) paths=files ;;
    run:-) words='--screen --db --set --values --choices --message --focus --hook --feed --format --event --locale --help' ;;
    run:--db) paths=files ;;
    run:--values) paths=files ;;
    run:--format) words='json shell csv' ;;
    run:0) paths=screens ;;
    ask:-) words='--multiple --inline --default --title --locale --help' ;;
    ask:0) words='message confirm input password choose progress' ;;
    report:-) words='--db --format --out --locale --help' ;;
    report:--db) paths=files ;;
    report:--format) words='text csv' ;;
    report:--out) paths=files ;;
    report:0) paths=screens ;;
    generate:-) words='--screen --target --templates --out --name --option --check --dry-run --watch --help' ;;
    generate:--target) words='c cobol cobol-screen cpp pascal typescript' ;;
    generate:--templates) paths=files ;;
    generate:--out) paths=folders ;;
    generate:--option) words='demo=true demo=false codebase=true codebase=false' ;;
    generate:[0-9]*) paths=screens ;;
    import:-) words='--out --encoding --force --help' ;;
    import:--out) paths=files ;;
    import:0) paths=files ;;
    batch:-) words='--db --dry-run --locale --help' ;;
    batch:--db) paths=files ;;
    batch:0) paths=screens ;;
    show:-) words='--screen --format --help' ;;
    show:--format) words='text ansi svg summary json' ;;
    show:0) paths=screens ;;
    check:-) words='--help' ;;
    check:[0-9]*) paths=screens ;;
    templates:-) words='--help' ;;
    templates:0) words='list copy' ;;
    templates:1) words='c cobol cobol-screen cpp pascal typescript gooey objgen scredit screenio' ;;
    templates:2) paths=folders ;;
    keys:-) words='--help' ;;
  esac

  COMPREPLY=()
  # Bash replaces only what follows the last = or :.
  local kept=${whole%"$current"}
  for word in $words; do
    [[ $word == "$whole"* ]] && COMPREPLY+=("${word#"$kept"}")
  done
  [[ $paths ]] || return 0
  # A command comes before a folder that begins like it.
  [[ ! $command && $whole && ${#COMPREPLY[@]} -gt 0 ]] && paths=files_only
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
