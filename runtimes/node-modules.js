/** The source of a browser's stand-in for one of Node's modules. A test that calls an export of it is skipped. */
export async function standInFor(specifier) {
  const names = Object.keys(await import(specifier)).filter((name) => name !== "default");
  const members = names.map((name) => `${name}: function () { lacks("${name} of ${specifier}"); }`);
  return `
    const members = { ${members.join(", ")} };
    export const { ${names.join(", ")} } = members;
    export default Object.assign(() => lacks("${specifier}"), members);`;
}
