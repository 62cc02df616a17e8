# fish completion for scrpaint
# "npm run docs" writes this from source/cli/commands.ts.

function __scrpaint_in
    set -l words (commandline -opc)
    contains -- "$words[2]" $argv
end

function __scrpaint_at
    test (count (commandline -opc)) -eq $argv[1]
end

complete -c scrpaint -f
complete -c scrpaint -n 'not __scrpaint_in run ask report generate import batch show check templates keys help' -k -a '(__fish_complete_suffix .scr)'
complete -c scrpaint -n 'not __scrpaint_in run ask report generate import batch show check templates keys help' -l db -r -F -d 'The database on which F5 tests procedures'
complete -c scrpaint -n 'not __scrpaint_in run ask report generate import batch show check templates keys help' -l version -d 'Show the version'
complete -c scrpaint -n 'not __scrpaint_in run ask report generate import batch show check templates keys help' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a run -d 'Run a screen and print the record, or run an application'
complete -c scrpaint -n '__scrpaint_in run' -k -a '(__fish_complete_suffix .scr)'
complete -c scrpaint -n '__scrpaint_in run' -l screen -x -d 'This screen or procedure, not the main one'
complete -c scrpaint -n '__scrpaint_in run' -l db -r -F -d 'The application\'s SQLite file or postgres:// URL'
complete -c scrpaint -n '__scrpaint_in run' -l set -x -d 'A field\'s first value'
complete -c scrpaint -n '__scrpaint_in run' -l values -r -F -d 'Start from this JSON record; - is stdin'
complete -c scrpaint -n '__scrpaint_in run' -l choices -x -d 'A choice a line: value, tab, label'
complete -c scrpaint -n '__scrpaint_in run' -l message -x -d 'Show this on the message line'
complete -c scrpaint -n '__scrpaint_in run' -l focus -x -d 'Start with the cursor here'
complete -c scrpaint -n '__scrpaint_in run' -l hook -x -d 'Run this as a valid or event function'
complete -c scrpaint -n '__scrpaint_in run' -l feed -d 'Take JSON lines of values until stdin ends'
complete -c scrpaint -n '__scrpaint_in run' -l format -x -a 'json shell csv' -d 'json (the default), shell or csv'
complete -c scrpaint -n '__scrpaint_in run' -l event -x -d 'Also print the button that ended it, as NAME'
complete -c scrpaint -n '__scrpaint_in run' -l locale -x -d 'Such as de-DE or auto, instead of the file\'s'
complete -c scrpaint -n '__scrpaint_in run' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a ask -d 'Ask one question, with no file, and print the answer'
complete -c scrpaint -n '__scrpaint_in ask' -a 'message confirm input password choose progress'
complete -c scrpaint -n '__scrpaint_in ask' -l multiple -d 'choose: tick any number, and print one a line'
complete -c scrpaint -n '__scrpaint_in ask' -l inline -d 'input, password: ask on one line'
complete -c scrpaint -n '__scrpaint_in ask' -l default -x -d 'input, choose, confirm: start with this answer'
complete -c scrpaint -n '__scrpaint_in ask' -l title -x -d 'The box\'s title'
complete -c scrpaint -n '__scrpaint_in ask' -l locale -x -d 'Such as de-DE, instead of the environment\'s'
complete -c scrpaint -n '__scrpaint_in ask' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a report -d 'Print an application\'s report, with no terminal'
complete -c scrpaint -n '__scrpaint_in report' -k -a '(__fish_complete_suffix .scr)'
complete -c scrpaint -n '__scrpaint_in report' -l db -r -F -d 'The application\'s SQLite file or postgres:// URL'
complete -c scrpaint -n '__scrpaint_in report' -l format -x -a 'text csv' -d 'text (the default) or csv'
complete -c scrpaint -n '__scrpaint_in report' -l out -r -F -d 'Write this file, whole or not at all'
complete -c scrpaint -n '__scrpaint_in report' -l locale -x -d 'Such as de-DE or auto, instead of the file\'s'
complete -c scrpaint -n '__scrpaint_in report' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a generate -d 'Generate the program for a screen file, as Alt-C does'
complete -c scrpaint -n '__scrpaint_in generate' -k -a '(__fish_complete_suffix .scr)'
complete -c scrpaint -n '__scrpaint_in generate' -l screen -x -d 'Only this screen'
complete -c scrpaint -n '__scrpaint_in generate' -l target -x -a 'c cobol cobol-screen cpp pascal typescript' -d 'cpp (the default), or one of "templates list"'
complete -c scrpaint -n '__scrpaint_in generate' -l templates -r -F -d 'Your own templates: a folder or a file'
complete -c scrpaint -n '__scrpaint_in generate' -l out -x -a '(__fish_complete_directories)' -d 'The folder, instead of generated/NAME-TARGET'
complete -c scrpaint -n '__scrpaint_in generate' -l name -x -d 'The program\'s name, instead of the file\'s'
complete -c scrpaint -n '__scrpaint_in generate' -l option -x -a 'demo=true demo=false codebase=true codebase=false' -d 'Set a target\'s option'
complete -c scrpaint -n '__scrpaint_in generate' -l check -d 'Write nothing, and exit 1 if the output is stale'
complete -c scrpaint -n '__scrpaint_in generate' -l dry-run -d 'Write nothing, and list what would change'
complete -c scrpaint -n '__scrpaint_in generate' -l watch -d 'Generate again when a screen or template changes'
complete -c scrpaint -n '__scrpaint_in generate' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a import -d 'Make a screen file from text, ANSI art, dBASE or a database'
complete -c scrpaint -n '__scrpaint_in import' -F
complete -c scrpaint -n '__scrpaint_in import' -l out -r -F -d 'Instead of SOURCE\'s name with .scr; - prints it'
complete -c scrpaint -n '__scrpaint_in import' -l encoding -x -d 'Such as cp437, where the source does not say'
complete -c scrpaint -n '__scrpaint_in import' -l force -d 'Replace a file that exists, keeping it as FILE.bak'
complete -c scrpaint -n '__scrpaint_in import' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a batch -d 'Change or delete a batch\'s records, all or none'
complete -c scrpaint -n '__scrpaint_in batch' -k -a '(__fish_complete_suffix .scr)'
complete -c scrpaint -n '__scrpaint_in batch' -l db -r -F -d 'The application\'s SQLite file or postgres:// URL'
complete -c scrpaint -n '__scrpaint_in batch' -l dry-run -d 'Change nothing, and count the records it would touch'
complete -c scrpaint -n '__scrpaint_in batch' -l locale -x -d 'Such as de-DE or auto, instead of the file\'s'
complete -c scrpaint -n '__scrpaint_in batch' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a show -d 'Print a screen'
complete -c scrpaint -n '__scrpaint_in show' -k -a '(__fish_complete_suffix .scr)'
complete -c scrpaint -n '__scrpaint_in show' -l screen -x -d 'This screen, instead of the first'
complete -c scrpaint -n '__scrpaint_in show' -l format -x -a 'text ansi svg summary json' -d 'text (default), ansi, svg; summary or json of all screens'
complete -c scrpaint -n '__scrpaint_in show' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a check -d 'List every problem as file:line:column: message'
complete -c scrpaint -n '__scrpaint_in check' -k -a '(__fish_complete_suffix .scr)'
complete -c scrpaint -n '__scrpaint_in check' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a templates -d '"list" the template sets, or "copy TARGET DIR" to edit one'
complete -c scrpaint -n '__scrpaint_in templates; and __scrpaint_at 2' -a 'list copy'
complete -c scrpaint -n '__scrpaint_in templates; and __scrpaint_at 3; and __fish_seen_subcommand_from copy' -a 'c cobol cobol-screen cpp pascal typescript gooey objgen scredit screenio'
complete -c scrpaint -n '__scrpaint_in templates; and __scrpaint_at 4; and __fish_seen_subcommand_from copy' -a '(__fish_complete_directories)'
complete -c scrpaint -n '__scrpaint_in templates' -l help -d 'Show this help'

complete -c scrpaint -n '__scrpaint_at 1; or __scrpaint_in help' -a keys -d 'Show what this terminal sends for each key'
complete -c scrpaint -n '__scrpaint_in keys' -l help -d 'Show this help'
