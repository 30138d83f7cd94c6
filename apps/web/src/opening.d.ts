declare module "virtual:opening" {
  const opening: typeof import("../build/solve-opening.ts").opening;
  export default opening;
}
