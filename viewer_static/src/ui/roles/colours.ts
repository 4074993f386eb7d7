// One colour for each role.
import { computed } from "@preact/signals";
import { roles } from "../../state/roles";

export const NO_ROLE = 0xd6d5d2;
/** In the order of a bridge's roles, so that neighbours in the bridge differ. */
const PALETTE = [
  0xc9b28a, 0x5f93b8, 0x8fc1b5, 0xc2566b, 0x9d8fd0, 0x6f6aa8, 0x7fa35f, 0xb9cf8a, 0x9a7458,
  0xe0a66c, 0xcf8fbd, 0x666b73, 0x3f7d74, 0xe3d26b, 0x8c3f5d, 0xa9c8e8, 0x5b7030, 0xe88f7a,
  0x3c5488, 0xb5762e, 0xd9c2e6, 0x4fb0c6, 0x7d4f9e, 0xa39b4a,
];

export const roleColours = computed(
  () =>
    new Map(
      roles.value?.roles.map(({ key }, n) => [
        key,
        key === "other" ? NO_ROLE : PALETTE[n % PALETTE.length],
      ]),
    ),
);
