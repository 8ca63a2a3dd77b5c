import { dependenciesOf, packageOf } from "../compiler/language.js";
import { providedModules } from "./provided.js";

/**
 * Why a program cannot run in a browser, or `undefined` if it can.
 * @param {import("../compiler/language.js").Program} program
 * @returns {string | undefined}
 */
export function obstacleOf(program) {
  const absent = dependenciesOf(program).filter((specifier) => !providedModules.includes(specifier));
  if (absent.length === 0) return undefined;
  const list = (names) => new Intl.ListFormat("en-GB").format(names.map((name) => `\`${name}\``));
  const ofNode = absent.filter((specifier) => packageOf(specifier) === "node");
  const packages = [...new Set(absent.map(packageOf))].filter((name) => name !== "node");
  const reasons = [
    ofNode.length > 0 && `${list(ofNode)}, which only Node has`,
    packages.length > 0 && `${list(packages)}, whose code is not on this site`,
  ];
  return `This cannot run in the browser: it imports ${reasons.filter(Boolean).join(", and ")}.`;
}
