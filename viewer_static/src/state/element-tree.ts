// The spatial tree of the shown models.
import { get } from "../network/api";
import type { Chunk, ElementRef } from "../record/common";
import { route } from "../record/routes";
import type { Model } from "../record/types";

export interface TreeNode extends ElementRef {
  key: string;
  parent: TreeNode | null;
  /** Null if it has no body of its own. */
  layer: Chunk["layer"] | null;
  children: TreeNode[];
}

const trees = new Map<number, TreeNode[]>();
const byName = new Intl.Collator(undefined, { numeric: true });

/** All of a model's nodes, parents first. The first is the model itself. */
export async function loadTree(model: Model): Promise<TreeNode[]> {
  const known = trees.get(model.id);
  if (known) return known;
  const root: TreeNode = {
    key: `${model.id}`,
    global_id: "",
    class: "",
    name: model.file_name,
    parent: null,
    layer: null,
    children: [],
  };
  const nodes = new Map<number | null, TreeNode>([[null, root]]);
  for (const [id, above, global_id, cls, name, layer] of await get(
    route("models/{id}/tree/", { id: model.id }),
  )) {
    const parent = nodes.get(above) ?? root;
    const node = {
      key: `${model.id}-${id}`,
      global_id,
      class: cls,
      name,
      parent,
      layer,
      children: [],
    };
    parent.children.push(node);
    nodes.set(id, node);
  }
  const all = [...nodes.values()];
  for (const { children } of all) children.sort((a, b) => byName.compare(a.name, b.name));
  trees.set(model.id, all);
  return all;
}

/** The node and all below it that are drawn. */
export const bodiesIn = (node: TreeNode): TreeNode[] => [
  ...(node.layer ? [node] : []),
  ...node.children.flatMap(bodiesIn),
];
