import { computed, signal, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { classLabel, elementLabel } from "../../base/labels";
import { _, formatNumber, matcher } from "../../base/text";
import { takeControl } from "../../scene/active-viewer";
import { change, display, setHidden, setLayer } from "../../state/display";
import { bodiesIn, loadTree, type TreeNode } from "../../state/element-tree";
import { select, selection } from "../../state/selection";
import { shownModels } from "../../state/shown-models";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { Search } from "../common/form";
import { Icon } from "../common/icon";
import { ElementsTab } from "../elements/tab";

const PAGE = 100;

const search = signal("");
const nodes = signal<TreeNode[] | null>(null);
/** Those that the user opened or closed. The others are open while they are an only child. */
const toggled = signal(new Map<TreeNode, boolean>());
const hidden = computed(() => new Set(display.value.hidden));
const isolated = computed(() => new Set(display.value.isolated));
const chosenPath = computed(() => {
  const path = new Set<TreeNode>();
  const id = selection.value.element;
  for (let at = nodes.value?.find((node) => node.global_id === id) ?? null; at; at = at.parent)
    path.add(at);
  return path;
});

function isShown({ global_id, layer }: TreeNode): boolean {
  const loaded = layer === "structure" || display.value.layers.some((shown) => shown === layer);
  return (
    loaded &&
    !hidden.value.has(global_id) &&
    (!isolated.value.size || isolated.value.has(global_id))
  );
}

/** Their GlobalIds, after loading their layer if none of them would show without it. */
function prepared(bodies: TreeNode[]): string[] {
  const layer = bodies[0]?.layer;
  const missing = (node: TreeNode): boolean =>
    node.layer !== "structure" && !display.value.layers.some((layer) => layer === node.layer);
  const isOptional = layer === "reinforcement" || layer === "space";
  if (isOptional && bodies.every(missing)) setLayer(layer, true);
  return bodies.map(({ global_id }) => global_id);
}

export const ElementTree = (): JSX.Element => <ElementsTab tree={<ModelTree />} />;

function ModelTree(): JSX.Element {
  useSignalEffect(() => {
    const ready = shownModels.value.filter(({ status }) => status === "ready");
    Promise.all(ready.map(loadTree)).then((trees) => {
      nodes.value = trees.flat();
    }, showError);
  });
  const all = nodes.value;
  const fits = matcher(search.value);
  const listed = search.value
    ? all?.filter(
        (node) => node.parent && fits(`${node.name} ${classLabel(node.class)} ${node.global_id}`),
      )
    : all?.filter(({ parent }) => !parent);
  return (
    <div class="scroll stack">
      <Search label={_("Search elements")} value={search} />
      {listed && <Branch key={search.value} nodes={listed} />}
      {!listed && <p class="empty">{_("Loading the elements …")}</p>}
      {listed?.length === 0 && (
        <p class="empty">
          {search.value
            ? _("No element has these words. Try fewer.")
            : _("The elements are listed once a model is converted.")}
        </p>
      )}
    </div>
  );
}

function Branch(props: { nodes: TreeNode[] }): JSX.Element {
  const count = useSignal(PAGE);
  const shown = props.nodes.filter((node, n) => n < count.value || chosenPath.value.has(node));
  const rest = props.nodes.length - shown.length;
  return (
    <ul class="tree">
      {shown.map((node) => (
        <Row key={node.key} node={node} alone={props.nodes.length === 1} />
      ))}
      {rest > 0 && (
        <li>
          <Button
            class="link"
            onClick={() => {
              count.value += 5 * PAGE;
            }}
          >
            {_("Show more of %(count)s", { count: formatNumber(rest) })}
          </Button>
        </li>
      )}
    </ul>
  );
}

function Row({ node, alone }: { node: TreeNode; alone: boolean }): JSX.Element {
  const [name, branch] = [elementLabel(node), node.children.length > 0];
  const open = branch && (toggled.value.get(node) ?? (alone || chosenPath.value.has(node)));
  const bodies = bodiesIn(node);
  const visible = bodies.some(isShown);
  function activate(): void {
    if (branch) toggled.value = new Map(toggled.value).set(node, !open);
    if (!node.layer) return;
    select({ element: node.global_id });
    takeControl()?.lookAtElements(prepared([node]));
  }
  function isolate(): void {
    change({ hidden: [], isolated: prepared(bodies) });
    takeControl()?.lookAtElements(display.value.isolated);
  }
  return (
    <li>
      <div class={`row tight ${visible ? "" : "muted"}`}>
        <button
          type="button"
          class="item grow"
          title={node.name}
          aria-expanded={branch ? open : undefined}
          aria-current={!!node.layer && selection.value.element === node.global_id}
          onClick={activate}
        >
          {branch && <Icon name={open ? "chevron-down" : "chevron-right"} />}
          <span class="grow">
            <span class="line">{name}</span>
            {node.name && node.class && <span class="hint line">{classLabel(node.class)}</span>}
          </span>
        </button>
        <Button
          class="quiet"
          icon="focus"
          label={_("Isolate %(name)s", { name })}
          onClick={isolate}
        />
        <Button
          class="quiet"
          icon={visible ? "eye" : "eye-off"}
          label={visible ? _("Hide %(name)s", { name }) : _("Show %(name)s", { name })}
          onClick={() =>
            setHidden(
              visible ? bodies.map(({ global_id }) => global_id) : prepared(bodies),
              visible,
            )
          }
        />
      </div>
      {open && <Branch nodes={node.children} />}
    </li>
  );
}
