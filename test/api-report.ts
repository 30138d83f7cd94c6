import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * A library's public API, read from its built declarations: each subpath's exports, and then the types that they
 * refer to without exporting them. Comments are left out, so only a change that callers can feel changes the report.
 */
export function reportApi({ name, folder, entries }) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = new Set();
  const undocumented = [];

  const sections = entries.map(({ specifier, types }) => {
    const source = program.getSourceFile(types);
    if (!source) throw new Error(`${types} is missing; run "npm run build".`);
    const lines = byName(checker.getExportsOfModule(checker.getSymbolAtLocation(source))).map((alias) => {
      const symbol = resolve(alias);
      if (exported.has(symbol)) return `export { ${alias.name} }; // as above`;
      exported.add(symbol);
      if (symbol.getDocumentationComment(checker).length === 0) undocumented.push(`${specifier}: ${alias.name}`);
      return (alias.name === symbol.name ? "" : `// exported as ${alias.name}\n`) + declarationOf(symbol);
    });
    return section(specifier, lines);
  });

  const reached = new Set(exported);
  const visit = (node) => {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const declaration = found && resolve(found).declarations?.[0];
    const own = declaration?.getSourceFile().fileName.startsWith(`${folder}/dist/`);
    if (own && ts.isSourceFile(statementOf(declaration).parent)) reached.add(resolve(found));
    ts.forEachChild(node, visit);
  };
  // A set also visits what is added while it is walked.
  for (const symbol of reached) for (const declaration of symbol.declarations ?? []) visit(declaration);
  const hidden = byName([...reached].filter((symbol) => !exported.has(symbol))).map(declarationOf);
  if (hidden.length > 0) sections.push(section("Referred to, but not exported", hidden));

  const heading = `# ${name}\n\nThe public API. \`npm run api\` writes this file, and the tests compare it with the build.\n`;
  return { report: [heading, ...sections].join("\n"), undocumented };
}

const byName = (symbols) => symbols.toSorted((x, y) => (x.name < y.name ? -1 : Number(x.name > y.name)));

const section = (title, lines) => `## ${title}\n\n\`\`\`ts\n${lines.join("\n\n")}\n\`\`\`\n`;

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

function declarationOf({ declarations = [] }) {
  return declarations
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, statementOf(node), node.getSourceFile()))
    .join("\n")
    .replace(/^(export )?declare /gm, "")
    .replace(/^ *private .*;\n/gm, "");
}
