import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/bundle';

/** Each subpath of the built package, with its declaration file. */
export function builtEntries(): [name: string, file: string][] {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return Object.entries<any>(exports).flatMap(([subpath, entry]): [string, string][] =>
    entry.import ? [[`scopegate${subpath.slice(1)}`, join(ROOT, entry.import.types)]] : [],
  );
}

/** What each subpath exports, then every declaration that those exports reach, without comments. */
export function describeExports(): string {
  const entries = builtEntries();
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const printed = new Map<ts.Node, string>();

  function reach(symbol: ts.Symbol | undefined): void {
    for (const declaration of (symbol && resolved(symbol).declarations) ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const file = statement.getSourceFile();
      if (statement.parent !== file || file.fileName.includes('node_modules') || printed.has(statement)) {
        continue;
      }
      // The bundler numbers the names that clash, and the numbers shift.
      printed.set(
        statement,
        printer.printNode(ts.EmitHint.Unspecified, statement, file).replace(/\$\d\b/g, ''),
      );
      const visit = (node: ts.Node): void => {
        if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
        node.forEachChild(visit);
      };
      visit(statement);
    }
  }

  const lists = entries.map(([name, file]) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing. Build first: npm run build`);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source)!);
    symbols.forEach(reach);
    const names = symbols.map(
      (symbol) => `  ${resolved(symbol).flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`,
    );
    return [name, ...names.sort()].join('\n');
  });
  return `${[...lists, ...[...new Set(printed.values())].sort()].join('\n\n')}\n`;
}
