import { command } from 'clip-ts'
import { completionScript, type Shell } from 'clip-ts/completion'

// A table of the released shells stays complete.
export const files: Record<Shell, string> = { bash: 'app.bash', zsh: '_app', fish: 'app.fish' }

export const script: string = completionScript(command.new('app'), 'nushell')
