/** Whether a text starts with a URL's scheme. A single letter, as in `C://`, is a Windows drive and not a scheme. */
export const isUrl = (text: string): boolean => /^\s*[a-z][\w+.-]+:\/\/|^\s*https?:/i.test(text)

// A parameter may also stand in the fragment, after a `;`, or in a URL that is another parameter's value.
const credential =
  /([?&#;](?=[^=?&#;]*?(?:assertion|auth|bearer|code|cookie|cred|hmac|jwt|key|pass|pw|saml|secret|sess|sig|ticket|token|(?<![a-z])(?:t?otp|pin|sas|sid)=))[^=?&#;]*=)[^&#]*/gi

/** A path as it is, or a URL without its user, its password and the parameters that are named like credentials. */
export const redact = (text: string): string =>
  isUrl(text)
    ? text
        // A password with an unescaped `/` or `#` makes a URL invalid, and then any `@` may end it.
        .replace(URL.canParse(text) ? /^([^:]*:[/\\]*)(?:[^/\\?#]*@)?/ : /^([^:]*:[/\\]*)(?:.*@)?/s, '$1')
        .replace(credential, '$1***')
    : text
