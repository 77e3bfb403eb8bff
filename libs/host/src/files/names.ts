/** A DOS program separates directories with `\`. */
export function slashed(name: string): string {
  return name.replaceAll('\\', '/');
}
