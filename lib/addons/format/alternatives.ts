/** Expands the braces in a file name: `a.{json,yaml}` gives `a.json` and `a.yaml`. */
export const alternatives = (name: string): Array<string> => {
  const open = name.indexOf('{')
  const close = name.indexOf('}', open)
  const choices = open < 0 || close < 0 ? [] : name.slice(open + 1, close).split(',')
  if (choices.length < 2) return [name]
  return choices.flatMap((choice) => alternatives(name.slice(0, open) + choice + name.slice(close + 1)))
}
