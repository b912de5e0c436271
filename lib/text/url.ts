/** Whether a text starts with a scheme. One letter is a drive. */
export const isUrl = (text: string): boolean => /^\s*[a-z][\w+.-]+:\/\/|^\s*https?:/i.test(text)

/** A path as it is, or a URL without its user, its password and the query values that are named like credentials. */
export const redact = (text: string): string =>
  isUrl(text)
    ? text
        // A password with an unescaped `/` or `#` makes a URL invalid, and then any `@` may end it.
        .replace(URL.canParse(text) ? /^([^:]*:[/\\]*)(?:[^/\\?#]*@)?/ : /^([^:]*:[/\\]*)(?:.*@)?/s, '$1')
        .replace(/([?&][^=&?]*=)[^&#]*/g, (all, name) =>
          /auth|credential|key|pass|secret|sig|token/i.test(name) ? `${name}***` : all,
        )
    : text
