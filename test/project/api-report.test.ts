import { expect, it } from "vitest";
import { apiReport } from "../../scripts/api-report.js";

// Every line of the report is a promise. After an intended change, `npx vitest run api-report -u` rewrites it.
it("matches the built package", async () => {
  await expect(apiReport()).toMatchFileSnapshot("../../api-report.txt");
});
