// What the tests import as "vitest": Vitest's own parts, without those that need its worker process.
import * as spy from "@vitest/spy";

export { afterAll, afterEach, beforeAll, beforeEach, describe, it, onTestFinished, test } from "@vitest/runner";
export { expectTypeOf } from "expect-type";
export { expect } from "./expect.js";

/** Mock functions and spies. There are no fake timers and no module mocks. */
export const vi = {
  fn: spy.fn,
  spyOn: spy.spyOn,
  isMockFunction: spy.isMockFunction,
  clearAllMocks: spy.clearAllMocks,
  resetAllMocks: spy.resetAllMocks,
  restoreAllMocks: spy.restoreAllMocks,
};
