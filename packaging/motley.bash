# shellcheck shell=bash
# Completion of motley's command line for bash.

_motley_words() { mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$1" -- "$current"); }

# Folders, and the files whose names match a pattern in any letter case.
_motley_files() {
  local file
  compopt -o filenames 2>/dev/null
  while IFS= read -r file; do
    if [[ -d $file || ${file,,} =~ $1 ]]; then COMPREPLY+=("$file"); fi
  done < <(compgen -f -- "$current")
}

# Motley's options end at the script to run, so past it this sets `options` to the script's flags.
_motley_script_flags() {
  local i word language=
  case ${COMP_WORDS[1]} in build | check | dump | repl | test) return ;; esac
  for ((i = 1; i < COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]}
    if [[ $word == [=:] || $word == -?* || ($i == 1 && $word =~ ^(run|profile)$) ]]; then continue; fi
    case ${COMP_WORDS[i - 1]} in
      --lang | =) language=$word ;;
      :) language=colonc ;;
      -O | --engine) ;;
      *)
        word=${language:-$word}
        case ${word,,} in
          numskull | *.nms) options='-i -t -o -c --input --type --output --console --help' ;;
          blandfruit | *.bland) options='--debug --help' ;;
          colonc | *.colonc | *codefile.txt) options='--seed --help' ;;
          *) options=--help ;;
        esac
        return
        ;;
    esac
  done
}

_motley() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local scripts='\.(bland|colonc|epl|fluentc|nms)$|codefile\.txt$'
  local options='--lang -O0 -O1 -O2 -O3 -g -w --strict --werror --time --no-cache --help'
  COMPREPLY=()

  # Bash splits --stage=asm into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  case ${COMP_WORDS[1]} in
    build) options+=' -o -c --static --target --cpu' ;;
    dump) options+=' -e --stage --target --cpu' ;;
    check) options+=' -e --format' ;;
    test) options+=' --timeout --update' ;;
    profile) options+=' --engine --unbuffered' ;;
    repl) ;;
    lsp | dap) options='--stdio --help' ;;
    *) options+=' -e --engine --trace --unbuffered' ;;
  esac
  if ((COMP_CWORD == 1)); then options+=' -v --version --link-flags'; fi
  if [[ " ${COMP_WORDS[*]}" == *' --lang '* ]]; then scripts=.; fi
  _motley_script_flags

  case $previous in
    --lang) _motley_words 'blandfruit colonc epl expressive fluentc numskull' ;;
    --engine) _motley_words 'auto interpreter compiler' ;;
    --format) _motley_words 'text json' ;;
    --stage) _motley_words 'ast ir cfg ir-opt llvm llvm-opt asm' ;;
    --target) _motley_words 'x86_64-linux aarch64-linux x86_64-windows wasm32-wasi html' ;;
    --cpu) _motley_words 'native x86-64 x86-64-v2 x86-64-v3 x86-64-v4' ;;
    -e | --timeout) ;;
    -i | -o | --input | --output) _motley_files . ;;
    *)
      if [[ $current == -* ]]; then
        _motley_words "$options"
      else
        if ((COMP_CWORD == 1)); then _motley_words 'run build check test profile dump repl lsp dap'; fi
        _motley_files "$scripts"
      fi
      ;;
  esac
}

complete -F _motley motley
