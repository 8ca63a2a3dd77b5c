/**
 * The path that the site is built for, from `SITE_BASE`, with a slash at each end: `kindred-ts` gives `/kindred-ts/`.
 * @type {(setting: string | undefined) => string}
 */
export function baseFrom(setting = "") {
  if (!/^[\w./~-]*$/.test(setting) || setting.split("/").some((part) => /^\.+$/.test(part)))
    throw new Error(`SITE_BASE must be a path such as /kindred-ts/, and is ${JSON.stringify(setting)}.`);
  return `/${setting}/`.replace(/\/+/g, "/");
}
