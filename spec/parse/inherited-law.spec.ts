// The law that a flag which a line gives is seen by every command on the path that declares or inherits it.
import assert from 'node:assert/strict'
import { parse, toArgv } from 'clip-ts'
import fc from 'fast-check'
import { test } from 'uvu'
import { sampling } from '../support/sampling.js'
import { kinds, plans, programOf } from '../support/settings.js'

const uses = fc.array(fc.record({ flag: fc.nat(), holder: fc.nat(), word: fc.nat() }), { maxLength: 5 })

test('each command that has a flag sees what the line gives it', () => {
  const seen = new Set<string>()
  fc.assert(
    fc.property(plans, uses, (plan, picks) => {
      const given = picks
        .map((pick) => {
          const one = plan.flags[pick.flag % plan.flags.length]
          const { words } = kinds[one.kind]
          return { one, level: one.holders[pick.holder % one.holders.length], word: words[pick.word % words.length] }
        })
        .sort((a, b) => a.level - b.level)
      const argv = plan.path.flatMap((name, level) => [
        ...(level > 0 ? [name] : []),
        ...given.filter((use) => use.level === level).map(({ one, word }) => `--${one.name}${word ? `=${word}` : ''}`),
      ])
      const { app, world } = programOf(plan)
      const result = parse(app, argv, world)
      if (result._tag === 'Left') {
        // Each word is valid, so only a rule or a required flag can refuse the line, and says so once.
        const briefs = result.left.map((error) => `${error._tag} ${error.name ?? error.names}`)
        assert.match(briefs.join('\n'), /^((Conflict|Missing(Flag|OneOf|Dependency)) .*\n?)+$/)
        return assert.deepEqual(briefs, [...new Set(briefs)])
      }
      const inputs = [...result.right.parents, result.right.input]
      for (const one of plan.flags)
        for (const level of one.holders) {
          const all = given.filter((use) => use.one === one)
          if (all.length === 0) continue
          // Where the flag is not global, a command that is given a word of its own keeps that.
          const own = one.scope === 'global' ? [] : all.filter((use) => use.level === level)
          const wanted =
            { count: all.length, list: all.map(({ word }) => word) }[one.kind] ??
            kinds[one.kind].read((own.at(-1) ?? all.at(-1)).word)
          assert.deepEqual(inputs[level][one.name], wanted, `${argv.join(' ')}: ${one.name} of ${plan.path[level]}`)
          if (one.scope !== 'global' && own.length === 0)
            seen.add(`${one.scope} ${all[0].level < level ? 'down' : 'up'}`)
        }
      // A rule of one command may silence a variable that another reads, and no words say that.
      if (plan.isLazy || (plan.rule && Object.values(world.env).some(Boolean))) return
      const written = toArgv(app, result.right)
      assert.ok(written._tag === 'Right', `${argv.join(' ')}: ${JSON.stringify(written)}`)
      const again = parse(app, written.right).right
      assert.deepEqual([...again.parents, again.input], inputs)
    }),
    sampling(1500),
  )
  assert.deepEqual(
    [...seen].sort(),
    ['inherited', 'own', 'struct'].flatMap((scope) => [`${scope} down`, `${scope} up`]),
  )
})

test.run()
