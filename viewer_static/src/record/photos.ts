import type { Layers } from "./photo-layers";

export interface Photo extends Layers {
  id: number;
  finding: number;
  file_name: string;
  width: number;
  height: number;
  original_url: string;
  preview_url: string;
  thumbnail_url: string;
}
