// How a scan's points are coloured, and shaded although they have no normals.
import { type Plane, ShaderMaterial, type WebGLRenderTarget } from "three";

/** From inward to outward. Red and blue stay apart in every common kind of colour blindness. */
export const HEAT = [0x8f0d25, 0xe8825f, 0xf1efea, 0x62a5cf, 0x114781];
export const NO_VALUE = 0x8b9096;
export const UNSEEN = 0xe6b400;
export const SHOWS = ["colour", "deviation", "change"];

const vec3 = (hex: number): string =>
  `vec3(${[16, 8, 0].map((shift) => (((hex >> shift) & 255) / 255).toFixed(3))})`;

const pointVertices = /* glsl */ `
  uniform int show;
  uniform bool coloured;
  uniform float range, size, pixels, ratio;
  attribute vec3 colour;
  attribute float deviation, change;
  varying vec3 vColour;
  #include <clipping_planes_pars_vertex>

  vec3 heat(float value) {
    if (value < -32767.5) return ${vec3(NO_VALUE)};
    float at = 2.0 * clamp(value / range, -1.0, 1.0);
    vec3 near = at < 0.0 ? ${vec3(HEAT[1])} : ${vec3(HEAT[3])};
    vec3 far = at < 0.0 ? ${vec3(HEAT[0])} : ${vec3(HEAT[4])};
    return abs(at) < 1.0 ? mix(${vec3(HEAT[2])}, near, abs(at)) : mix(near, far, abs(at) - 1.0);
  }

  void main() {
    if (show == 0) vColour = coloured ? colour : vec3(0.76, 0.74, 0.7);
    else if (show == 3) vColour = ${vec3(UNSEEN)};
    else vColour = heat(show == 1 ? deviation : change);
    vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
    gl_Position = projectionMatrix * mvPosition;
    gl_PointSize = ratio * clamp(size * pixels * projectionMatrix[1][1] / gl_Position.w, 2.5, 48.0);
    #include <clipping_planes_vertex>
  }
`;

const pointFragments = /* glsl */ `
  varying vec3 vColour;
  #include <clipping_planes_pars_fragment>

  void main() {
    vec4 diffuseColor = vec4(vColour, 1.0);
    #include <clipping_planes_fragment>
    if (length(gl_PointCoord - 0.5) > 0.55) discard;
    gl_FragColor = diffuseColor;
  }
`;

/** `size` is a point's in metres, `pixels` half the view's height, `range` in tenths of a mm. */
export function pointMaterial(planes: Plane[], show = 0): ShaderMaterial {
  const values = { show, coloured: false, range: 1, size: 0.02, pixels: 1, ratio: 1 };
  return new ShaderMaterial({
    vertexShader: pointVertices,
    fragmentShader: pointFragments,
    uniforms: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
    clipping: true,
    clippingPlanes: planes,
  });
}

const reliefFragments = /* glsl */ `
  uniform sampler2D colours, depths;
  uniform mat4 back;
  uniform float reach;
  varying vec2 vAt;

  vec3 place(vec2 at, float depth) {
    vec4 found = back * vec4(vec3(at, depth) * 2.0 - 1.0, 1.0);
    return found.xyz / found.w;
  }

  void main() {
    float depth = texture(depths, vAt).r;
    if (depth == 1.0) discard;
    vec2 stride = reach / vec2(textureSize(depths, 0));
    vec3 here = place(vAt, depth);
    float across = distance(here, place(vAt + vec2(stride.x, 0.0), depth));
    float steep = 0.0;
    for (int n = 0; n < 4; n++) {
      vec2 at = vAt + stride * (n < 2 ? vec2(n * 2 - 1, 0) : vec2(0, n * 2 - 5));
      float other = texture(depths, at).r;
      steep += other == 1.0 ? 4.0 : clamp((place(at, other).z - here.z) / across, 0.0, 8.0);
    }
    gl_FragColor = vec4(texture(colours, vAt).rgb * (0.6 + 0.4 * exp(-0.12 * steep)), 1.0);
    gl_FragDepth = depth;
  }
`;

/** Copies drawn points to the screen with their depths, darker where their neighbours are nearer. */
export function reliefMaterial({ texture, depthTexture }: WebGLRenderTarget): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: /* glsl */ `
      varying vec2 vAt;
      void main() {
        vAt = uv;
        gl_Position = vec4(position.xy, 0.0, 1.0);
      }
    `,
    fragmentShader: reliefFragments,
    uniforms: {
      colours: { value: texture },
      depths: { value: depthTexture },
      back: { value: null },
      reach: { value: 3 },
    },
  });
}
