type IsUpper<Letter extends string> = Letter extends Lowercase<Letter> ? false : true
type IsLower<Letter extends string> = Letter extends Uppercase<Letter> ? false : true

/** Whether a capital starts a word: after a small letter or a digit, or as the last of several, as in `HTTPServer`. */
type StartsWord<Before extends string, After> = true extends
  | IsLower<Before>
  | (Before extends `${number}` ? true : false)
  ? true
  : After extends `${infer First}${infer Second}${string}`
    ? IsUpper<Before> & IsLower<First> & IsLower<Second>
    : false

type Dash<Before extends string, Letter extends string, After> = Before extends '-'
  ? '-'
  : true extends IsUpper<Letter> & StartsWord<Before, After>
    ? '-'
    : ''

type Kebab<Text, Before extends string = '', Done extends string = ''> = Text extends `${infer Letter}${infer After}`
  ? Letter extends ' ' | '.' | '_' | '-'
    ? Kebab<After, '-', Done>
    : Kebab<After, Letter, `${Done}${Done extends '' ? '' : Dash<Before, Letter, After>}${Lowercase<Letter>}`>
  : Done

/**
 * The name of the flag for a dotted path: `db.maxSize` gives `db-max-size`. It must agree with the name made at run
 * time.
 */
export type FlagName<Path> = Path extends `${string}${infer Rest}` ? (Rest extends '' ? Path : Kebab<Path>) : never
