/**
 * A heading's anchor as GitHub spells it, so that one link works there and here.
 * @type {(heading: string) => string}
 */
export const slugify = (heading) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
