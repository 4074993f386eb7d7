// One material draws a whole chunk. A small texture holds how each element is to look.
import { type DataTexture, DoubleSide, type Plane, ShaderMaterial, type Texture } from "three";
import type { BatchData } from "./types";

/** Bits of a look's alpha byte. Its other three bytes are the colour for PAINTED. */
export const HIDDEN = 1;
export const GHOST = 2;
export const SELECTED = 4;
export const PAINTED = 8;
/** With HIDDEN: a cut version of it is drawn instead. */
export const REPLACED = 16;
/** Only its edges are drawn, since a scan stands in for its faces. */
export const OUTLINED = 32;

export type Pass = "solid" | "glass" | "edges";

const vertexShader = /* glsl */ `
  uniform sampler2D styles;
  attribute vec4 colour;
  attribute float owner;
  #ifdef INSTANCED
    attribute vec4 rowX, rowY, rowZ;
  #endif
  varying vec2 vUv;
  varying float vPlain;
  varying vec4 vColour;
  varying vec3 vNormal;
  varying vec3 vView;
  #include <clipping_planes_pars_vertex>

  void main() {
    int width = textureSize(styles, 0).x;
    vec4 look = texelFetch(styles, ivec2(int(owner) % width, int(owner) / width), 0);
    int flags = int(look.a * 255.0 + 0.5);
    bool ghost = (flags & ${GHOST}) != 0;
    #ifdef TILE
      // A mesh is the whole bridge, and its own colours are what is being looked at.
      flags &= ~${SELECTED | PAINTED};
    #endif
    bool selected = (flags & ${SELECTED}) != 0;
    vColour = (flags & ${PAINTED}) != 0 ? vec4(look.rgb, colour.a) : colour;
    if (selected) vColour.rgb = mix(vColour.rgb, vec3(0.55, 0.76, 0.92), 0.3);
    if (ghost) vColour.a = min(vColour.a, selected ? 0.35 : 0.1);
    bool drawn = (flags & ${HIDDEN}) == 0;
    #ifndef EDGES
      drawn = drawn && (flags & ${OUTLINED}) == 0;
    #endif
    #if defined(EDGES)
      vColour = selected ? vec4(0.05, 0.33, 0.62, 1.0) : vec4(vColour.rgb * 0.3, ghost ? 0.3 : 0.6);
    #elif defined(GLASS)
      drawn = drawn && vColour.a < 1.0;
    #else
      drawn = drawn && vColour.a == 1.0;
    #endif
    vec3 place = position;
    vec3 facing = normal;
    #ifdef INSTANCED
      mat3x4 rows = mat3x4(rowX, rowY, rowZ);
      place = vec4(position, 1.0) * rows;
      facing = vec4(normal, 0.0) * rows;
    #endif
    #ifdef MAP
      vUv = uv;
    #endif
    vPlain = (flags & ${PAINTED}) != 0 ? 1.0 : 0.0;
    vec4 mvPosition = modelViewMatrix * vec4(place, 1.0);
    #ifdef TILE
      vNormal = mvPosition.xyz;
    #else
      vNormal = normalMatrix * facing;
    #endif
    vView = isOrthographic ? vec3(0.0, 0.0, 1.0) : -mvPosition.xyz;
    gl_Position = drawn ? projectionMatrix * mvPosition : vec4(2.0, 2.0, 2.0, 1.0);
    #include <clipping_planes_vertex>
  }
`;

const fragmentShader = /* glsl */ `
  uniform sampler2D map;
  varying vec2 vUv;
  varying float vPlain;
  varying vec4 vColour;
  varying vec3 vNormal;
  varying vec3 vView;
  #include <clipping_planes_pars_fragment>

  void main() {
    vec4 diffuseColor = vColour;
    #include <clipping_planes_fragment>
    #ifndef EDGES
      #ifdef MAP
        // A tile's smaller copies would blend each island of its image with the next.
        vec4 texel = texture(map, vUv, MAP_BIAS);
        diffuseColor.rgb *= mix(vec3(1.0), texel.rgb, texel.a * (1.0 - vPlain));
      #endif
    #endif
    #if !defined(EDGES) && !defined(PHOTOGRAPHIC)
      #ifdef TILE
        vec3 normal = normalize(cross(dFdx(vNormal), dFdy(vNormal)));
      #else
        vec3 normal = normalize(vNormal) * (gl_FrontFacing ? 1.0 : -1.0);
      #endif
      vec3 world = normal * mat3(viewMatrix);
      // Sky, a soft sun, and a lamp at the eye, so that soffits stay readable.
      float sky = 0.66 + 0.13 * world.z;
      float sun = 0.2 * max(dot(world, vec3(0.3, -0.62, 0.72)), 0.0);
      float lamp = 0.24 * abs(dot(normal, normalize(vView)));
      // White must stay darker than the background.
      vec3 surface = min(diffuseColor.rgb, 0.56 + 0.3 * diffuseColor.rgb);
      float light = (sky + sun + lamp) * 0.95;
      // A colour that stands for something must stay close to its legend.
      diffuseColor.rgb = mix(surface * light, diffuseColor.rgb * (0.45 + 0.55 * light), vPlain);
    #endif
    gl_FragColor = diffuseColor;
  }
`;

interface Options {
  styles: DataTexture;
  planes: Plane[];
  map: Texture | null;
  instanced: boolean;
  tile?: BatchData["tile"];
}

export function materialFor(
  pass: Pass,
  { styles, planes, map, instanced, tile }: Options,
): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms: { styles: { value: styles }, map: { value: map } },
    defines: {
      [pass.toUpperCase()]: true,
      MAP: !!map,
      MAP_BIAS: tile ? "-0.7" : "0.0",
      INSTANCED: instanced,
      TILE: !!tile,
      PHOTOGRAPHIC: tile === "photographic",
    },
    side: DoubleSide,
    clipping: true,
    clippingPlanes: planes,
    forceSinglePass: true,
    transparent: pass !== "solid",
    depthWrite: pass === "solid",
    // Faces step back a little, so that their edges show.
    polygonOffset: pass !== "edges",
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
}
