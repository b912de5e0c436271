// The scripts. Each one passes the line to the program, and hands the answer to its shell as data.

import { escapeSingleQuotes } from '../../core/internal.js'
import type { Command } from '../../index.js'
import { requestName } from './protocol.js'

/** The shells of release 1.0. Programs switch over them, so `completionScript` lists later ones beside this type. */
export type Shell = 'bash' | 'zsh' | 'fish'

// How long a script waits for an answer. The program gives up on a slow completer sooner, so this limit is only reached
// if one blocks the whole process.
const limitSeconds = 5

/** `name` is quoted for the shell, and `id` is the name of the script's function. */
type Template = (name: string, id: string) => string

// Bash 3.2 has no `compopt`, so there readline completes files whenever there is no candidate, and always puts a space
// after a lone one. To prevent either, the script gives two candidates that differ only by a final space.
const bash: Template = (name, id) => `# Completion for bash. Load this file from ~/.bashrc with "source".
${id}() {
  local program=${name} typed=$1 quote= line kind text path file job= open= files= partial=
  # After sudo, bash-completion splits the program's path at its spaces.
  while (($# > 3)); do shift; typed+=" $1"; done
  if [[ $typed == */* ]]; then
    program=
    while [[ $typed ]]; do
      text=\${typed:0:1} typed=\${typed:1}
      case $quote$text in
        "''" | '""') quote= ;;
        "'" | '"') quote=$text ;;
        '\\' | '"\\')
          [[ $quote && $typed != [\\$\\\`\\"\\\\]* ]] || text=\${typed:0:1} typed=\${typed:1}
          program+=$text ;;
        *) program+=$text ;;
      esac
    done
    case $program in
      '~/'*) program=$HOME/\${program#*/} ;;
      '$'[[:alpha:]_{]*)
        text=\${program%%/*}
        text=\${text//[\\$\\{\\}]}
        [[ $text == *[![:alnum:]_]* ]] || program=\${!text-}/\${program#*/} ;;
    esac
  fi
  COMPREPLY=()
  while IFS= read -r -t ${limitSeconds} line; do
    kind=\${line%%$'\\t'*} text=\${line#*$'\\t'}
    case $open$kind in
      *clip-job) job=$text ;;
      ${requestName}) open=+ ;;
      +word) COMPREPLY+=("$text") ;;
      +part) COMPREPLY+=("$text"); partial=1 ;;
      +files) files=1 ;;
      +glob)
        path=\${text#*$'\\t'}
        path=\${path/#\\~\\//"$HOME"/}
        while IFS= read -r -d '' file; do
          [[ -d $file ]] && file+=/ partial=1
          file=\${file:\${#path}}
          [[ $file ]] && printf -v file %q "$file"
          COMPREPLY+=("\${text%%$'\\t'*}$file")
        done < <(for file in "$path"*; do [[ -e $file ]] && printf '%s\\0' "$file"; done) ;;
      +end) job=; break ;;
    esac
  done < <(
    "$program" --${requestName} 1 -- bash "\${COMP_LINE:0:COMP_POINT}" "$2" "\${COMP_TYPE-}" \\
      \${FUNCNAME[1]+"\${COMP_WORDBREAKS-}"} </dev/null &
    printf '\\nclip-job\\t%s\\n' $!
  )
  [[ $job ]] && kill "$job"
  if type -t compopt >/dev/null; then
    [[ $files ]] && compopt -o default
    [[ $partial ]] && compopt -o nospace
  elif [[ \${#COMPREPLY[@]},$files == 0, || \${#COMPREPLY[@]},$partial == 1,1 ]]; then
    COMPREPLY=("\${COMPREPLY-}" "\${COMPREPLY-} ")
  fi
  return 0
} 2>/dev/null
complete -F ${id} -- ${name}
type -t compopt >/dev/null || complete -o default -F ${id} -- ${name}
`

// zsh reads the `#compdef` line as plain words, so that line is left out for a name that needs quotes.
const zsh: Template = (name, id) => `${name[0] === "'" ? '' : `#compdef ${name}\n`}\
# Completion for zsh. Load this file from ~/.zshrc with "source", or put it in a folder of $fpath.
${id}() {
  local program=${name} line job open lead files result=1
  local -a fields whole partial match mbegin mend
  [[ $words[1] == */* ]] && program=\${\${(Q)words[1]}/#\\~\\//$HOME/}
  [[ $program == (#b)\\$(\\{|)([[:IDENT:]]##)(\\}|)(/*) ]] && program=\${(P)match[2]}$match[4]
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
    set -l parts (string match -r -- '^\\{?\\$(\\w+)\\}?(/.*)' $program)
    and set program "$$parts[2]"$parts[3]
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

// The script wraps the external completer that is already set. Declaring an `extern` instead would change how the shell
// reads calls of the program, and would miss `./app`.
const nushell: Template = (name) => `# Completion for nushell. Put this file in a folder of $nu.user-autoload-dirs.
$env.config.completions.external.completer = do {
  let name = ${name}
  let previous = $env.config.completions.external.completer
  {|spans|
    let words = if $spans.0 == sudo and ($spans | length) > 2 { $spans | skip 1 } else { $spans }
    let typed = $words.0 | str trim --left --char '^' | str replace -r r#'^(["'\`])(.*)\\1$'# '$2'
    if ($typed | path basename) != $name {
      return (if $previous != null { do $previous $spans })
    }
    let program = if $typed == $name { $name } else { $typed | path expand --no-symlink }
    let asker = job id
    let tag = random int 1..
    let job = job spawn {
      try {
        let nowhere = if $nu.os-info.name == windows { 'NUL' } else { '/dev/null' }
        '' | ^$program --${requestName} 1 -- nushell ...($words | skip 1) e> $nowhere
        | lines | skip until { $in == ${requestName} } | take until { $in == end } | collect
      } catch { [] } | job send $asker --tag $tag
    }
    let rows = try { job recv --tag $tag --timeout ${limitSeconds}sec } catch { try { job kill $job }; [] }
    | each { split row "\\t" }
    let lead = $rows | where $it.0 == lead | get 0?.1 | default ''
    $rows | each {|row|
      match $row {
        [word $text $summary ..] => [{ text: $text, description: $summary, after: ' ' }]
        [part $text $summary ..] => [{ text: $text, description: $summary, after: '' }]
        [files $folder $start ..] => {
          let place = $folder + '.' | path expand --no-symlink
          try { ls --all --short-names $place | get name } catch { [] }
          | where {|file| ($file starts-with $start) and ($start != '' or $file !~ '^\\.') and $file !~ '\\p{Cc}' }
          | each {|file|
            let inner = ($place | path join $file | path expand | path type) == dir
            if $inner { { text: $'($folder)($file)/', after: '' } } else { { text: ($folder + $file), after: ' ' } }
          }
        }
        _ => []
      }
    } | flatten | each {|one|
      let word = $lead + $one.text
      let bare = $word =~ '^(?!~[^/]|~$|.*\\.{3})[\\w%+,./:=@~-]+$'
      # Enter would expand !! from the history, even between quotes.
      let escaped = $word | str replace -ar '(["\\\\])' '\\$1' | str replace -a '!' '\\u{21}'
      { value: ((if $bare { $word } else { '"' + $escaped + '"' }) + $one.after), description: $one.description? }
    }
  }
}
`

/** The script that makes a shell ask a program with `withCompletion`. `name` is the program's, if not the root's. */
export const completionScript = (
  app: Command,
  shell: Shell | 'nushell' | 'nu',
  { name = app.name }: { readonly name?: string | undefined } = {},
): string => {
  // Different names give different functions, so that `a-b` and `a_b` can both be installed.
  const id = `_clip_${name.replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}`
  if (shell === 'fish') return fish(`'${name.replace(/['\\]/g, '\\$&')}'`, id)
  if (shell === 'nushell' || shell === 'nu') return nushell(`"${name.replace(/["\\]/g, '\\$&')}"`, id)
  const quoted = /^\w[\w.-]*$/.test(name) ? name : `'${escapeSingleQuotes(name)}'`
  if (shell === 'bash') return bash(quoted, id)
  if (shell === 'zsh') return zsh(quoted, id)
  throw new TypeError(`the shell must be one of: bash, zsh, fish, nushell, nu (got "${shell}")`)
}
