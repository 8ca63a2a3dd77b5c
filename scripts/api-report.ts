// The public API as text: every export of the built package, and every declaration that one depends on.
import ts from "typescript-5.9";

const ENTRIES = {
  "kindred-ts": "dist/types/index.d.ts",
  "kindred-ts/map": "dist/types/map.d.ts",
  "kindred-ts/compiled": "dist/types/compiled/index.d.ts",
  "kindred-ts/laws": "dist/types/laws/index.d.ts",
};

export function apiReport(): string {
  const program = ts.createProgram(Object.values(ENTRIES), { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const reached = new Set<ts.Node>();
  const reach = (symbol: ts.Symbol): void => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const isTopLevel = statement.parent !== undefined && ts.isSourceFile(statement.parent);
      if (isTopLevel && !statement.getSourceFile().fileName.includes("node_modules")) reached.add(statement);
    }
  };
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol) reach(symbol);
    node.forEachChild(visit);
  };

  const lists = Object.entries(ENTRIES).map(([entry, path]) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);
    symbols.forEach(reach);
    return `// Exports of ${entry}\n${symbols
      .map(({ name }) => name)
      .sort()
      .join("\n")}\n`;
  });
  // The loop also reaches what is added while it runs.
  for (const statement of reached) visit(statement);

  const printer = ts.createPrinter({ removeComments: true });
  const declarations = program.getSourceFiles().flatMap((file) => {
    const texts = file.statements
      .filter((each) => reached.has(each))
      .map((each) => printer.printNode(ts.EmitHint.Unspecified, each, file));
    return texts.length === 0 ? [] : [`// ${file.fileName.replace(/.*dist\/types\//, "")}\n${texts.join("\n")}\n`];
  });
  return [...lists, ...declarations.sort()].join("\n");
}
