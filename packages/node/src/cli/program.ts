import { asList } from '@specmock/core/internal'
import { Command, Option } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { check } from './check.ts'
import { explain } from './explain.ts'
import { collect, configOf, parsePort, withLoadFlags, withMockFlags } from './flags.ts'
import { generate } from './generate.ts'
import { init } from './init/init.ts'
import { routes } from './routes.ts'
import { serveUntilStopped } from './serve.ts'
import { types } from './types.ts'

const SPECS = ['[specs...]', 'files, folders, globs or URLs (default: ./specs)'] as const

export function createProgram(): Command {
  const program = new Command('specmock')
    .description('Serve, check and explain OpenAPI specs with x-custom-logic rules.')
    .version(manifest.version)
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride()
    .addHelpText(
      'after',
      '\nExit codes: 0 done, 1 problems found or nothing matched, 2 the command could not run.',
    )
  function command(name: string, summary: string, ...examples: string[]): Command {
    const lines = examples.map((example) => `\n  specmock ${name} ${example}`)
    const help = `\nExamples:${lines.join('')}`
    return program.command(name).description(summary).addHelpText('after', help)
  }

  command(
    'init',
    "Write the set-up files for the tools in this project's package.json. Overwrites nothing.",
    'openapi.yaml',
  )
    .argument('<spec>', 'a file or URL')
    .action((spec) => init(spec))

  const serve = command(
    'serve',
    'Serve specs on a port, with and without their base paths.',
    'openapi.yaml --port 4010 --watch',
    './specs --stateful --overlay rules.yaml',
    'openapi.yaml --proxy http://localhost:8080 --only tag:billing',
  )
    .argument(...SPECS)
    .option('-p, --port <port>', 'the port; 0 takes any free one (default: 3000)', parsePort)
    .option(
      '--host <host>',
      'the address to bind; 0.0.0.0 lets other machines in (default: 127.0.0.1)',
    )
    .option('-w, --watch', 'reload when a file changes; a broken edit keeps the last good spec')
    .option('--persist <file>', 'keep the store, the scenario and sequences in this file')
    .option(
      '--cors-origin <origin>',
      'an origin that browsers may call from, or *; repeatable ' +
        '(default: any, or loopback with --proxy or --persist)',
      collect,
    )
    .option(
      '--allowed-host <name>',
      'a name that the Host header may have, or *; repeatable (default: as for --cors-origin)',
      collect,
    )
    .option('--proxy <url>', 'the real server, which gets whatever is not mocked')
    .option('--record <file>', 'add what the proxy passes to this HAR file, without credentials')
    .option('--redact <name>', 'one more header or field to leave out of it; repeatable', collect)
    .option('--no-cors-credentials', 'do not let browsers send cookies')
    .option('--no-cors', 'send no CORS headers')
    .addOption(
      new Option('--log <level>', 'what to print (default: info)').choices([
        'silent',
        'warn',
        'info',
      ]),
    )
  withMockFlags(serve).action(async (specs) => serveUntilStopped(await configOf(serve, specs)))

  const checking = command(
    'check',
    'Report mistakes in specs, rules and examples, with file and line. Exits 1 if there are any.',
    'openapi.yaml',
    './specs --json',
  )
    .argument(...SPECS)
    .option('--json', 'print { problems: [{ code, message, file, line, pointer }] }')
  withLoadFlags(checking).action(async (specs, flags) =>
    check(await configOf(checking, specs), flags),
  )

  const explaining = command(
    'explain',
    'Say which condition answers a request, and why, rule by rule.',
    `POST /users -d '{"role":"admin"}' -s openapi.yaml`,
  )
    .argument('<method>', 'such as GET or POST')
    .argument('<url>', 'a path with its query, or a whole URL')
    .argument(...SPECS)
    .option('-d, --data <body>', 'the body: JSON, a form, or @file')
    .option('-H, --header <header>', `a header, as 'Name: value'; repeatable`, collect)
    .option('--json', 'print the explanation as JSON')
  withMockFlags(explaining).action(async (method, url, specs, flags) =>
    explain(await configOf(explaining, specs), method, url, flags),
  )

  const listing = command(
    'routes',
    'List the operations. With --stateful, also what the store makes of them.',
    'openapi.yaml',
    'openapi.yaml --stateful',
  )
    .argument(...SPECS)
    .option('--json', 'print them as JSON')
  withMockFlags(listing).action(async (specs, flags) =>
    routes(await configOf(listing, specs), flags),
  )

  const generating = command(
    'generate',
    'Write the default answers as a fixture file, to edit and pass to --fixtures.',
    'openapi.yaml -o fixtures.json',
  )
    .argument(...SPECS)
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .option('--force', 'replace the file if it exists')
  withMockFlags(generating).action(async (specs, flags) =>
    generate(await configOf(generating, specs), flags),
  )

  const typing = command(
    'types',
    'Write TypeScript types for a spec. Needs the package openapi-typescript.',
    'openapi.yaml -o src/api.d.ts',
  )
    .argument(...SPECS)
    .option('-o, --output <file>', 'where to write (default: standard output)')
  withLoadFlags(typing).action(async (specs, flags) => types(await configOf(typing, specs), flags))

  const bundling = command(
    'bundle',
    'Write one standard document, with other files and overlays folded in.',
    'openapi.yaml -o bundle.json',
    'openapi.yaml --overlay rules.yaml -o bundle.yaml',
  )
    .argument('[spec]', 'a file or URL (default: the one in ./specs)')
    .option(
      '-o, --output <file>',
      'where to write; YAML for .yaml or .yml (default: JSON on standard output)',
    )
  withLoadFlags(bundling).action(async (spec, flags) => {
    // No other command needs its libraries.
    const { bundle } = await import('./bundle.ts')
    await bundle(await configOf(bundling, asList(spec)), flags)
  })
  return program
}
