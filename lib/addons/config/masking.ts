// Tells the core's masking which `.env` values have secrets filled into them.
import { type Inquiry, type Slot, secretTextsOf, secretVariablesOf } from '../../core/internal.js'

// A variable may belong to no flag, or to a command that is not loaded. Then only its name can tell.
const credentialName = /auth|cred|key|pass|secret|token|(_|^)pw$|_pwd$/i

/** Notes the secrets in a word that a slot reads. `filled` has the variables in it, with their values. */
export const noteSecrets = (slot: Slot, word: string, filled: ReadonlyMap<string, string>, inquiry: Inquiry): void => {
  for (const [name, text] of filled)
    if (slot.param.secret || credentialName.test(name) || secretVariablesOf(inquiry, slot.level).has(name))
      // The whole word counts too, as a short secret would not be found inside it.
      secretTextsOf(inquiry)
        .add(text)
        .add(text && word)
}
