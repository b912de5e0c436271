/** The most bytes in a file or response. */
export const sizeLimit = 16_777_216

/** Why something beyond `sizeLimit` is refused. */
export const tooLarge = 'it is larger than the limit of 16 MiB'
