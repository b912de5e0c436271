// The scripts. Each one passes the line to the program, and hands the answer to its shell as data.
import { escapeSingleQuotes } from '../text/words.js'
import type { Command } from '../typing/command.js'
import { requestName } from './protocol.js'

/** A shell that there is a script for. */
export type Shell = 'bash' | 'zsh' | 'fish'

// The program gives up on a completer sooner. This limit is for one that blocks the whole process.
const limitSeconds = 5

/** `name` is quoted for the shell, and `id` is the name of the script's function. */
type Template = (name: string, id: string) => string

const bash: Template = (name, id) => `# Completion for bash. Load this file from ~/.bashrc with "source".
${id}() {
  local program=${name} line kind text path file job= open=
  [[ $1 == */* ]] && program=\${1/#\\~\\//"$HOME"/}
  COMPREPLY=()
  while IFS= read -r -t ${limitSeconds} line; do
    kind=\${line%%$'\\t'*} text=\${line#*$'\\t'}
    case $open$kind in
      *clip-job) job=$text ;;
      ${requestName}) open=+ ;;
      +word) COMPREPLY+=("$text") ;;
      +part) COMPREPLY+=("$text"); compopt -o nospace ;;
      +files) compopt -o default ;;
      +glob)
        path=\${text#*$'\\t'}
        path=\${path/#\\~\\//"$HOME"/}
        while IFS= read -r -d '' file; do
          [[ -d $file ]] && file+=/ && compopt -o nospace
          file=\${file:\${#path}}
          [[ $file ]] && printf -v file %q "$file"
          COMPREPLY+=("\${text%%$'\\t'*}$file")
        done < <(for file in "$path"*; do [[ -e $file ]] && printf '%s\\0' "$file"; done) ;;
      +end) return 0 ;;
    esac
  done < <(
    "$program" --${requestName} 1 -- bash "\${COMP_LINE:0:COMP_POINT}" "$2" "\${COMP_TYPE-}" </dev/null &
    printf '\\nclip-job\\t%s\\n' $!
  )
  kill "$job"
  return 0
} 2>/dev/null
complete -F ${id} -- ${name}
`

// The first line is read as plain words, so a name that needs quotes cannot stand there.
const zsh: Template = (name, id) => `${name[0] === "'" ? '' : `#compdef ${name}\n`}\
# Completion for zsh. Load this file from ~/.zshrc with "source", or put it in a folder of $fpath.
${id}() {
  local program=${name} line job open lead files result=1
  local -a fields whole partial
  [[ $words[1] == */* ]] && program=\${\${(Q)words[1]}/#\\~\\//$HOME/}
  local word=$compstate[quote]$PREFIX\${compstate[quote]#\\$}
  while IFS= read -r -t ${limitSeconds} line; do
    fields=("\${(@ps:\\t:)line}")
    line=\${\${fields[2]//\\\\/\\\\\\\\}//:/\\\\:}\${fields[3]:+:\${fields[3]//\\\\/\\\\\\\\}}
    case $open$fields[1] in
      *clip-job) job=$fields[2] ;;
      ${requestName}) open=+ ;;
      +lead) lead=$fields[2] ;;
      +word) whole+=("$line") ;;
      +part) partial+=("$line") ;;
      +files) files=1 ;;
      +end) job=; break ;;
    esac
  done < <(
    exec 2>/dev/null
    "$program" --${requestName} 1 -- words "\${(@Q)words[2,CURRENT-1]}" "\${(Q)word}" </dev/null &
    printf '\\nclip-job\\t%s\\n' $!
  )
  [[ -n $job ]] && kill $job 2>/dev/null
  [[ -z $lead ]] || compset -P 1 "\${(b)lead}" || compset -P 1 "\${(b)\${(q)lead}}" || return 1
  _describe value whole -- partial -S '' && result=0
  # _files would run a substitution in the name of a folder.
  [[ -n $files && \${PREFIX//\\\\?} != *('$('|'\`')*/* ]] && _files && result=0
  return result
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
compdef ${id} ${name}
if (( $+compstate )); then ${id} "$@"; fi
`

const fish: Template = (name, id) => `# Completion for fish. Put this file in ~/.config/fish/completions.
function ${id}
    set -l words (commandline -opc)
    set -l token (commandline -ct | string collect)
    set -l word (string unescape -- "$token")
    set -l program ${name}
    string match -q -- '*/*' $words[1]; and set program (string replace -r '^~/' "$HOME/" -- $words[1])
    set -e words[1]
    functions -q -- $program
    or set -p program sh -c '"$@" & job=$!; (sleep ${limitSeconds}; kill $job) >/dev/null & wait $job; kill $!' sh
    set -l open ''
    set -l lead ''
    for line in ($program --${requestName} 1 -- words $words "$word" </dev/null 2>/dev/null)
        set -l fields (string split -- \\t $line)
        switch "$open$fields[1]"
            case ${requestName}
                set open +
            case +lead
                set lead $fields[2]
            case +word +part
                printf '%s%s\\t%s\\n' $lead $fields[2] $fields[3]
            case +files
                if test -n "$lead"
                    set token (string replace -- $lead '' "$token")
                    or set token (string replace -- $lead '' "$word" | string escape -n)
                end
                for file in (complete -C "${id}_files $token")
                    printf '%s%s\\n' $lead $file
                end
            case +end
                break
        end
    end
end
complete -c ${name} -e
complete -c ${name} -f -a '(${id})'
`

/** The script that makes a shell ask a program with `withCompletion`. `name` is the program's, if not the root's. */
export const completionScript = (
  app: Command,
  shell: Shell,
  { name = app.name }: { readonly name?: string | undefined } = {},
): string => {
  // Different names give different functions, so that `a-b` and `a_b` can both be installed.
  const id = `_clip_${name.replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}`
  if (shell === 'fish') return fish(`'${name.replace(/['\\]/g, '\\$&')}'`, id)
  const quoted = /^\w[\w.-]*$/.test(name) ? name : `'${escapeSingleQuotes(name)}'`
  if (shell === 'bash') return bash(quoted, id)
  if (shell === 'zsh') return zsh(quoted, id)
  throw new TypeError(`the shell must be one of: bash, zsh, fish (got "${shell}")`)
}
