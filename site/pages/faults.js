/**
 * What is wrong in the sources, such as a dead link. The build goes on, so that it can list them all, and then fails.
 * @type {string[]}
 */
export const faults = [];
