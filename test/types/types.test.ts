import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const near = (path: string) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
const [USAGE, MISSPELT, REGISTER] = [near('usage.ts'), near('misspelt.ts'), near('register.ts')];

// What `scopegate types` writes. It is not on disk, where it would narrow the types of every other test.
const REGISTRATION = `
  import 'scopegate/core';
  declare module 'scopegate/core' {
    interface Register { permission: 'pipeline:view' | 'pipeline:execute' }
  }`;

const { config } = ts.readConfigFile(near('../../tsconfig.base.json'), (path) => ts.sys.readFile(path));
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, near('../..'));
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile.bind(host);
const parsed = new Map([[REGISTER, ts.createSourceFile(REGISTER, REGISTRATION, ts.ScriptTarget.ES2022)]]);
host.getSourceFile = (path, ...rest) => parsed.get(path) ?? parsed.set(path, parse(path, ...rest)!).get(path);

function compile(files: string[], experimentalDecorators: boolean) {
  const program = ts.createProgram(
    files,
    { ...options, baseUrl: near('../..'), experimentalDecorators },
    host,
  );
  return (path: string) => {
    const file = program.getSourceFile(path)!;
    return program.getSemanticDiagnostics(file).map(({ start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start!).line + 1,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  };
}

const misspeltLines = readFileSync(MISSPELT, 'utf8')
  .split('\n')
  .flatMap((text, index) => (text.includes('exceute') ? [index + 1] : []));

it.each([false, true])('takes any type:action, and no misuse (experimentalDecorators: %s)', (isLegacy) => {
  const errorsIn = compile([USAGE, MISSPELT], isLegacy);
  expect([...errorsIn(USAGE), ...errorsIn(MISSPELT)]).toEqual([]);
});

it.each([false, true])('takes only registered permissions (experimentalDecorators: %s)', (isLegacy) => {
  const errorsIn = compile([USAGE, MISSPELT, REGISTER], isLegacy);
  expect([...errorsIn(USAGE), ...errorsIn(REGISTER)]).toEqual([]);
  expect(errorsIn(MISSPELT).map(({ line }) => line)).toEqual(misspeltLines);
});
