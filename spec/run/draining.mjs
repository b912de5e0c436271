// A wrapper's child. It names each signal, and exits when its input ends, with the code that it read there.
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => console.error(`child got ${name}`))
console.error('ready')
for await (const code of process.stdin) process.exitCode = Number(code)
