// What lies over a photo, in upright pixels of its original.
export interface Layers {
  marks: unknown[];
  scale: unknown;
  placement: unknown;
  revision: number;
}
