/** Whether a text starts with a URL's scheme. A single letter, as in `C://`, is a Windows drive and not a scheme. */
export const isUrl = (text: string): boolean => /^\s*[a-z][\w+.-]+:\/\/|^\s*https?:/i.test(text)

// A parameter may also stand in the fragment, after a `;`, or in a URL that is another parameter's value.
const credential =
  /([?&#;](?=[^=?&#;]*?(?:assertion|auth|bearer|code|cookie|cred|hmac|jwt|key|pass|pw|saml|secret|sess|sig|ticket|token|(?<![a-z])(?:t?otp|pin|sas|sid)=))[^=?&#;]*=)[^&#]*/gi

const replacingUser = (text: string, mark: string): string =>
  isUrl(text)
    ? text
        // A password with an unescaped `/` or `#` makes a URL invalid, and then any `@` may end it.
        .replace(URL.canParse(text) ? /^([^:]*:[/\\]*)([^/\\?#]*@)?/ : /^([^:]*:[/\\]*)(.*@)?/s, (_, start, user) =>
          user ? start + mark : start,
        )
        .replace(credential, '$1***')
    : text

/**
 * How a place is named: a path as it is, and a URL without its user, its password and the parameters that are named
 * like credentials.
 */
export const redact = (text: string): string => replacingUser(text, '')

/** How a URL is shown as a value: with `***` for those parts, so that it does not pass for the whole value. */
export const maskUrl = (text: string): string => replacingUser(text, '***@')

/** The same for each URL in a text, such as one in a pair or in JSON. */
export const veil = (text: string): string => maskUrl(text).replace(/(?<![\w+.-])[a-z][\w+.-]+:\/\/[^\s"]*/gi, maskUrl)
