// Tells the core's masking of the secrets in `.env` files.
import { type Inquiry, perLoad, perRound, type Slot, secretTextsOf, secretVariablesOf } from '../../core/internal.js'
import type { Sheet } from '../format/sheet.js'

// A variable may belong to no flag, or to a command that is not loaded. Then only its name can tell.
const credentialName = /(auth|cred(ential)?|key|pass(word|wd|phrase)?|secret|token|(_|^)pw|_pwd)s?(_|\d|$)/i

/** Notes what a file says of the variables of secrets, whether or not this run reads them there. */
export const noteVariables = ({ top, address }: Sheet, slot: Slot, inquiry: Inquiry): void =>
  perRound(inquiry, `secrets in ${address}`, () => {
    for (const name of secretVariablesOf(slot.level)) secretTextsOf(inquiry).add(`${top.get(name) ?? ''}`)
  })

/**
 * Notes the secrets in a word that a slot reads. `filled` has the variables in it, with their values. It gives the test
 * of whether one of them is also filled into a secret, as a host's name may be, which is no secret elsewhere.
 */
export const noteFilled = (
  slot: Slot,
  word: string,
  filled: ReadonlyMap<string, string>,
  inquiry: Inquiry,
): (() => boolean) => {
  const inSecrets = perLoad(inquiry, 'filled into secrets', () => new Set<string>())
  const secrets = secretTextsOf(inquiry)
  for (const [name, text] of filled) {
    if (slot.param.secret) inSecrets.add(name)
    // The whole word counts too, as a short secret would not be found inside it.
    if (secretVariablesOf(slot.level).has(name)) secrets.add(text).add(text && word)
    else if (text && credentialName.test(name)) secrets.add(word)
  }
  return () => [...filled.keys()].some((name) => inSecrets.has(name))
}
