/** The circuits of a ring's groups, or of any other list of counts. */
export function countCircuits({ groups }: { groups: readonly { count: number }[] }): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}
