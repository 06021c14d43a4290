#compdef motley
# Completion of motley's command line for zsh.

local scripts='_files -g "(#i)(*.(bland|colonc|epl|fluentc|nms)|CodeFile.txt)(-.)"'
(( ${words[(I)--lang*]} )) && scripts=_files
local target='--target=[the system to build for]:target:(x86_64-linux aarch64-linux x86_64-windows wasm32-wasi html)'
local cpu='--cpu=[use the instructions of this CPU]:CPU:(native x86-64 x86-64-v2 x86-64-v3 x86-64-v4)'
local text='-e+[the script itself, in place of a file]:text:'
local trace='--trace[show each statement and what it stored]'
local -a running=(
  '--engine=[what runs the script]:engine:(auto interpreter compiler)'
  '--unbuffered[write output as it is printed]'
)
local -a shared=(
  '--lang=[the language]:language:(blandfruit colonc epl expressive fluentc numskull)'
  '-O-[how hard to optimise]:level:(0 1 2 3)'
  '-g[keep source lines and variables for gdb]'
  '-w[show no warnings]'
  '--strict[treat every warning as an error]'
  '--werror[treat a fixed set of warnings as errors]'
  '--time[show the time of each phase]'
  '--no-cache[neither read nor write the cache]'
  '--help[print help]'
)

if (( CURRENT == 2 )); then
  if [[ $PREFIX == -* ]]; then
    _arguments $shared $running $text $trace {-v,--version}'[print the version]' \
      '--link-flags[print what cc needs to link a script]'
  else
    _alternative "scripts:script:$scripts" 'commands:command:((
      run\:"run a script, compiling what gets hot"
      build\:"write a native executable"
      check\:"report errors and warnings"
      test\:"check scripts against their .out files"
      profile\:"run a script, and count the work of each line"
      dump\:"print a stage of compilation"
      repl\:"open the interactive prompt"
      lsp\:"be the language server of an editor"
      dap\:"be the debugger of an editor"))'
  fi
  return
fi

local command=$words[2]
if [[ $command == (run|build|check|test|profile|dump|repl|lsp|dap) ]]; then
  shift words
  (( CURRENT-- ))
fi
case $command in
  build)
    _arguments -S $shared $target $cpu '-o+[the file to write]:output:_files' \
      '(--static)-c[write an object file]' '(-c)--static[need no shared library]' ":script:$scripts"
    ;;
  dump)
    _arguments -S $shared $target $cpu $text \
      '--stage=[what to print]:stage:(ast ir cfg ir-opt llvm llvm-opt asm)' ":script:$scripts"
    ;;
  check)
    _arguments -S $shared $text '--format=[how to write messages]:format:(text json)' \
      "*:script:$scripts"
    ;;
  lsp | dap) _arguments '--stdio[use standard input and output]' '--help[print help]' ;;
  test)
    _arguments -S $shared '--timeout=[how long each script may run]:seconds:' \
      '--update[write the .out files of the scripts named]' "*:script:$scripts"
    ;;
  repl) _arguments -S $shared ":script:$scripts" ;;
  *)
    local context state state_descr line
    local -A opt_args
    [[ $command == profile ]] || running+=($text $trace)
    _arguments -S $shared $running "(-):script:$scripts" '*:: :->flags' && return
    [[ $state == flags ]] || return
    # Motley's own options end at the script.
    local -a flags=('--help[print help]')
    case ${(L)${opt_args[--lang]:-$line[1]}} in
      numskull | *.nms)
        flags+=('-i[read this file]:input:_files' '-t[read it as numbers]'
          '-o[write to this file]:output:_files' '-c[write to standard output as well]')
        ;;
      blandfruit | *.bland) flags+=('--debug[send each command to the debugger]') ;;
      colonc | *:c | *.colonc | *codefile.txt) flags+=('--seed[make rnd repeatable]:seed:') ;;
    esac
    _arguments $flags
    ;;
esac
