import {
  ASYMMETRIC_MATCHERS_OBJECT,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  chai,
  customMatchers,
  getState,
  setState,
} from "@vitest/expect";
import { getCurrentTest } from "@vitest/runner";

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

/** Vitest's `expect`, without snapshots, polling and the counting of assertions. */
export function expect(value, message) {
  const [assertion, test] = [chai.expect(value, message), getCurrentTest()];
  return test ? assertion.withTest(test) : assertion;
}

Object.assign(expect, chai.expect, globalThis[ASYMMETRIC_MATCHERS_OBJECT], {
  getState: () => getState(expect),
  extend: (matchers) => chai.expect.extend(expect, matchers),
  unreachable: (message) => chai.assert.fail(`expected${message ? ` "${message}" ` : " "}not to be reached`),
});
globalThis[GLOBAL_EXPECT] = expect;
setState({}, expect);
expect.extend(customMatchers);
